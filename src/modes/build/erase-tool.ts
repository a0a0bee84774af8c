import { CLICK, DRAG, hint, type Hint } from "../mode.js";
import type { Bench } from "./bench.js";
import type { Aim, Tool } from "./tool.js";

export class EraseTool implements Tool {
  readonly label = "Delete";

  constructor(private readonly bench: Bench) {}

  hints(): Hint[] {
    return [hint("Delete", CLICK), hint("Undo", "undo"), hint("Orbit", DRAG)];
  }

  hover(aim?: Aim): void {
    this.bench.preview.mark("hover", aim?.hit ? [aim.hit.blockId] : [], -0.6);
  }

  click({ hit }: Aim): string | void {
    if (!hit) return "Point at a block to delete it";
    const { design, sound } = this.bench;
    design.edit("Delete", () => design.graph.removeNode(hit.blockId));
    sound.play("remove");
  }
}
