import type { BlockModel } from "./block-model.js";

/** All that the first screen draws. */
export default import.meta.glob<BlockModel>("./blocks/{frame,hull,seat,suspension,wheel.powered,wheel.steering}.ts", {
  eager: true,
  import: "default",
});
