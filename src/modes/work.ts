import type { History } from "./history.js";

export interface Shareable {
  readonly name: string;
  /** As it is saved. */
  document(): object;
  exportModel?(): Promise<ArrayBuffer>;
}

/** Something that the player edits and the garage keeps: a machine or a level. */
export interface Work extends Shareable {
  readonly kind: "machine" | "level";
  readonly history: History;
  /** Whether writing it out takes long enough to be felt. */
  readonly isLarge: boolean;
  onChange(): void;
  rename(name: string): void;
}
