import type { SavedWork } from "../garage/open-work.js";
import type { History } from "./history.js";

export interface Shareable {
  readonly name: string;
  /** As it is saved. */
  document(): object;
  /** It is a finish that bears no name yet, and its document can be given a `driver`. */
  readonly takesDriver?: boolean;
  exportModel?(): Promise<ArrayBuffer>;
}

/** Something that the player edits and the garage keeps: a machine or a level. */
export interface Work extends Shareable, SavedWork {
  readonly history: History;
}
