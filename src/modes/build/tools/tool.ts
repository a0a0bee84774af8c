import type { Pointer } from "../../../input/gestures.js";
import type { CommandId } from "../../../input/keymap.js";
import type { BlockHit, PointerRay } from "../../../render/blocks/pick.js";
import type { Hint } from "../../mode.js";

/** What the pointer is on, in the machine's space. */
export interface Aim {
  pointer: Pointer;
  ray: PointerRay;
  hit?: BlockHit;
}

/** A drag by a tool. `move` and `end` return the reason when what it would do is refused. */
export interface Stroke {
  move(aim: Aim): string | void;
  end(): string | void;
  /** Clears up, whether the stroke was ended or abandoned. */
  finish?(): void;
}

/** A way of using the pointer on a machine. Add one to `BuildMode.tools`, with an icon in the tool rail. */
export interface Tool {
  hints(): Hint[];
  /** Previews what a click would do, and returns the reason if it would be refused. Nothing means no pointer. */
  hover(aim?: Aim): string | void;
  /** Returns the reason if it is refused. */
  click(aim: Aim): string | void;
  grab?(aim: Aim): Stroke | undefined;
  /** Returns whether it took the command. */
  command?(id: CommandId): boolean;
  /** Redraws its handles: it has just been taken up, or the machine or the selection has changed. */
  refresh?(): void;
  putDown?(): void;
}
