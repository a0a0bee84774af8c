// What the first frame does without. `View.dress` fetches it.
export { Slipstream } from "./effects/slipstream.js";
export { CLOSE_TREES } from "./ground/close-trees.js";
export { Meadow } from "./ground/meadow.js";
