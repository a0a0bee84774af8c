import { signal } from "@preact/signals-core";
import { PAINT } from "../../../content/palette.js";
import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { reviseBlocks } from "../edits.js";
import type { ToolContext } from "./tool-context.js";
import type { Aim, Stroke, Tool } from "./tool.js";

export class PaintTool implements Tool {
  readonly paint = signal<string>(PAINT.blue);

  constructor(private readonly context: ToolContext) {}

  hints(): Hint[] {
    return [hint("Paint", CLICK), hint("Paint many, or orbit from the sky", DRAG)];
  }

  hover(aim?: Aim): void {
    this.context.preview.mark("hover", aim?.hit ? [aim.hit.blockId] : [], 0.15);
  }

  click({ hit }: Aim): string | void {
    return hit ? this.apply([hit.blockId]) : "Point at a block to paint it";
  }

  grab(start: Aim): Stroke | undefined {
    if (!start.hit) return undefined;
    const { view, preview } = this.context;
    const touched = new Set<string>();
    const move = ({ hit }: Aim): void => {
      if (hit) view.machine.setPaint(hit.blockId, this.paint.value);
      if (hit) touched.add(hit.blockId);
      view.invalidate();
    };
    move(start);
    return { move, end: () => this.apply(touched), finish: () => preview.repaint(touched) };
  }

  apply(ids: Iterable<string>): void {
    reviseBlocks(this.context, "Paint", ids, (node) => ({ ...node, paint: this.paint.value }));
    this.context.sound.play("tick");
  }
}
