import type { GestureReceiver } from "../input/gestures.js";
import type { CommandId } from "../input/keymap.js";
import type { Viewpoint } from "../render/cameras/orbit.js";

/** One entry of the line of key hints. A key is a command, shown by the key that it is bound to, or plain words. */
export interface Hint {
  keys: (CommandId | { words: string })[];
  label: string;
}

export function hint(label: string, ...keys: Hint["keys"]): Hint {
  return { label, keys };
}

export const CLICK = { words: "Click" };
export const DRAG = { words: "Drag" };

/** What the player is doing. `Engine.frame` calls the first four in order, once a frame. */
export interface Mode extends GestureReceiver {
  readonly name: "build" | "drive" | "level";
  readInput(): void;
  advance(dt: number): void;
  pose(dt: number): void;
  aim(dt: number): Viewpoint;
  command(id: CommandId): void;
  hints(): Hint[];
  enter(): void;
  leave(): void;
}
