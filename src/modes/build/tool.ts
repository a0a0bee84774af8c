import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import type { BlockHit, PointerRay } from "../../render/blocks/pick.js";
import type { Hint } from "../mode.js";

/** What the pointer is on, in the machine's space. */
export interface Aim {
  pointer: Pointer;
  ray: PointerRay;
  hit?: BlockHit;
}

/** A way of using the pointer on a machine. Add one to `BuildMode.tools` and it appears in the tool rail. */
export interface Tool {
  readonly label: string;
  hints(): Hint[];
  /** Previews what a click would do, and returns the reason if it would be refused. Nothing means no pointer. */
  hover(aim?: Aim): string | void;
  /** Returns the reason if it is refused. */
  click(aim: Aim): string | void;
  grab?(aim: Aim): Drag | undefined;
  /** Returns whether it took the command. */
  command?(id: CommandId): boolean;
}
