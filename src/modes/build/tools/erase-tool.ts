import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import type { Bench } from "../bench.js";
import { removeBlocks } from "../edits.js";
import type { Aim, Tool } from "./tool.js";

export class EraseTool implements Tool {
  constructor(private readonly bench: Bench) {}

  hints(): Hint[] {
    return [hint("Delete", CLICK), hint("Undo", "undo"), hint("Orbit", DRAG)];
  }

  hover(aim?: Aim): void {
    const ids = aim?.hit ? [aim.hit.blockId] : [];
    this.bench.preview.mark("hover", this.bench.mirror?.withTwins(ids) ?? ids, -0.6);
  }

  click({ hit }: Aim): string | void {
    if (!hit) return "Point at a block to delete it";
    removeBlocks(this.bench, [hit.blockId]);
    this.bench.sound.play("remove");
  }
}
