import type { Sound } from "../../audio/sound.js";
import type { Design } from "./design.js";
import type { Preview } from "./preview.js";
import type { Stand } from "./stand.js";

/** What build tools work with. */
export interface Bench {
  readonly design: Design;
  readonly preview: Preview;
  readonly stand: Stand;
  readonly sound: Sound;
}
