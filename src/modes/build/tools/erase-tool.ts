import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { removeBlocks } from "../edits.js";
import type { ToolContext } from "./tool-context.js";
import type { Aim, Tool } from "./tool.js";

export class EraseTool implements Tool {
  constructor(private readonly context: ToolContext) {}

  hints(): Hint[] {
    return [hint("Delete", CLICK), hint("Undo", "undo"), hint("Orbit", DRAG)];
  }

  hover(aim?: Aim): void {
    const ids = aim?.hit ? [aim.hit.blockId] : [];
    this.context.preview.mark("hover", this.context.mirror?.withTwins(ids) ?? ids, -0.6);
  }

  click({ hit }: Aim): string | void {
    if (!hit) return "Point at a block to delete it";
    removeBlocks(this.context, [hit.blockId]);
    this.context.sound.play("remove");
  }
}
