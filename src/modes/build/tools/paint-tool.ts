import { signal } from "@preact/signals-core";
import { PAINT } from "../../../content/palette.js";
import type { CommandId } from "../../../input/keymap.js";
import type { PaintFinish } from "../../../machine/graph-schema.js";
import { defaultPaintOf } from "../../../render/models/block-geometry.js";
import { RecentPaints } from "../../../storage/recent-paints.js";
import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { paintBlocks } from "../edits.js";
import type { ToolContext } from "./tool-context.js";
import type { Aim, Stroke, Tool } from "./tool.js";

export class PaintTool implements Tool {
  readonly paint = signal<string>(PAINT.blue);
  readonly finish = signal<PaintFinish | undefined>(undefined);
  /** The next click takes a block's paint, as an eyedropper does. */
  readonly sampling = signal(false);
  /** The colours that were used and are not in the palette. */
  readonly recent = new RecentPaints();
  private pointedAt?: string;

  constructor(private readonly context: ToolContext) {}

  hints(): Hint[] {
    if (this.sampling.value) return [hint("Take a block's paint", CLICK), hint("Cancel", "cancel")];
    return [hint("Paint", CLICK), hint("Paint many, or orbit from the sky", DRAG), hint("Take a paint", "pick")];
  }

  hover(aim?: Aim): void {
    this.pointedAt = aim?.hit?.blockId;
    this.context.preview.mark("hover", this.pointedAt ? [this.pointedAt] : [], 0.15);
  }

  click({ hit }: Aim): string | void {
    if (this.sampling.value) return hit ? this.sample(hit.blockId) : "Point at a block to take its paint";
    return hit ? this.apply([hit.blockId]) : "Point at a block to paint it";
  }

  grab(start: Aim): Stroke | undefined {
    if (!start.hit || this.sampling.value) return undefined;
    const { view, preview } = this.context;
    const touched = new Set<string>();
    const move = ({ hit }: Aim): void => {
      if (hit) view.machine.setPaint(hit.blockId, this.paint.value, this.finish.value);
      if (hit) touched.add(hit.blockId);
      view.invalidate();
    };
    move(start);
    return { move, end: () => this.apply(touched), finish: () => preview.repaint(touched) };
  }

  command(id: CommandId): boolean {
    if (id === "pick" && this.pointedAt) this.sample(this.pointedAt);
    else if (id === "pick" || (id === "cancel" && this.sampling.value)) this.sampling.value = !this.sampling.value;
    else return false;
    return true;
  }

  putDown(): void {
    this.sampling.value = false;
    this.pointedAt = undefined;
  }

  apply(ids: Iterable<string>): void {
    const paint = this.paint.value;
    paintBlocks(this.context, ids, paint, this.finish.value);
    if (!Object.values<string>(PAINT).includes(paint)) this.recent.add(paint);
    this.context.sound.play("tick");
  }

  private sample(id: string): void {
    const block = this.context.design.index.get(id);
    if (!block) return;
    this.paint.value = (block.node.paint ?? defaultPaintOf(block.type)).toLowerCase();
    this.finish.value = block.node.finish;
    this.sampling.value = false;
    this.context.sound.play("tick");
  }
}
