import { signal, type Signal } from "@preact/signals-core";
import type { CommandId } from "../../../input/keymap.js";
import { spanBetween } from "../../../machine/attach.js";
import type { BlockType } from "../../../machine/block-type.js";
import { SPAN_RANGE } from "../../../machine/forms.js";
import type { Block } from "../../../machine/graph.js";
import { NO_ROTATION, type Quat } from "../../../math/quat.js";
import { distance, type Vec3 } from "../../../math/vec3.js";
import type { Command } from "../../history.js";
import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { groupOf } from "../block-group.js";
import { type Proposal, proposeAdding } from "../edits.js";
import { aimAtAnchor, fitOnBlock, fitOnPad, type Fitting, markFreeAnchors, turnOn } from "../fitting.js";
import { drawOut } from "./draw-out.js";
import { layRow } from "./row.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Aim, Stroke, Tool } from "./tool.js";

/** The block in the player's hand. The place and row tools share it. */
export interface Held {
  block: Omit<Block, "transform">;
  rotation: Quat;
}

export function holding(typeId: string): Held {
  return { block: { typeId }, rotation: NO_ROTATION };
}

export class PlaceTool implements Tool {
  private fitting?: Fitting;
  /** Where the last block was placed, and the edit that did it. */
  private placed?: { aim: Aim; edit?: Command };
  /** The first end of a brace, once it has been clicked. */
  private readonly spanFrom = signal<Vec3 | undefined>(undefined);

  /** The row tool is this one, with every drag laying a row. */
  constructor(
    private readonly context: ToolContext,
    private readonly held: Signal<Held>,
    private readonly dragsRows: boolean,
  ) {}

  get type(): BlockType {
    return this.context.design.catalog.typeOf(this.held.value.block);
  }

  hints(): Hint[] {
    if (this.type.form === "span")
      return [hint(this.spanFrom.value ? "Second anchor" : "First anchor", CLICK), hint("Cancel", "cancel")];
    const dragging = this.type.form === "run" ? "Draw out from an anchor" : "Orbit";
    const use = this.dragsRows ? [hint("Lay a row", DRAG)] : [hint("Place", CLICK), hint(dragging, DRAG)];
    return [
      ...use,
      hint("Rotate", "rotate", "tip"),
      hint("Delete", "erase"),
      hint("Pick", "pick"),
      hint("Help", "help"),
    ];
  }

  hover(aim?: Aim): string | undefined {
    const { context } = this;
    context.preview.showAnchors(aim?.hit ? markFreeAnchors(context.design, this.type, aim.hit.point) : []);
    context.preview.showMarks(
      "tool",
      this.spanFrom.value ? [{ from: this.spanFrom.value, radius: 0.16, color: "#0f65cb" }] : [],
    );
    return show(context, aim && this.propose(aim));
  }

  click(aim: Aim): string | undefined {
    const { context } = this;
    if (this.type.form === "span" && !this.spanFrom.value) {
      const target = aim.hit && aimAtAnchor(context.design, this.type, aim.hit);
      if (typeof target !== "object") return target ?? "Click an anchor on the machine";
      this.spanFrom.value = target.point;
      return undefined;
    }
    const proposal = this.propose(aim);
    if (!proposal)
      return context.design.graph.size > 0 ? "Point at the machine: blocks snap onto it" : "Start on the pad";
    if (!proposal.refusal) this.spanFrom.value = undefined;
    const refusal = carryOut(context, proposal);
    if (!refusal) this.placed = { aim, edit: context.design.history.last };
    return refusal;
  }

  grab(aim: Aim): Stroke | undefined {
    if (this.type.form === "run") {
      const target = aim.hit && aimAtAnchor(this.context.design, this.type, aim.hit);
      return typeof target === "object" ? drawOut(this.context, this.propose(aim)!.blocks[0], target.point) : undefined;
    }
    const first = (this.dragsRows || aim.pointer.shift) && this.type.form !== "span" ? this.propose(aim) : undefined;
    return first && !first.refusal ? layRow(this.context, first.blocks[0], aim) : undefined;
  }

  command(id: CommandId): boolean {
    if (id === "cancel" && this.spanFrom.value) this.spanFrom.value = undefined;
    else if (id === "rotate" || id === "tip") this.turn(id);
    else return false;
    this.context.sound.play("tick");
    return true;
  }

  putDown(): void {
    this.spanFrom.value = undefined;
    this.fitting = this.placed = undefined;
  }

  /** A finger has no ghost to show the turn, so there the block that it has just placed is placed again. */
  private turn(how: "rotate" | "tip"): void {
    const { context, placed } = this;
    const { history } = context.design;
    const { block, rotation } = this.held.value;
    this.held.value = { block, rotation: turnOn(how, this.fitting?.pose.rotation ?? rotation, this.fitting?.normal) };
    if (!placed?.aim.pointer.isFinger || placed.edit !== history.last || this.type.form) return;
    history.undo();
    if (this.click(placed.aim)) history.redo();
  }

  private propose({ hit, ray }: Aim): Proposal | undefined {
    const { context, type } = this;
    const held = this.held.value;
    const { design } = context;
    const add = (block: Block, refusal?: string): Proposal => {
      const proposal = proposeAdding(
        context,
        `Place ${type.name}`,
        groupOf([block]),
        context.joinsOne && !type.form ? hit?.blockId : undefined,
      );
      return refusal ? { ...proposal, blocks: [block], refusal } : proposal;
    };
    if (type.form === "span") {
      if (!hit || !this.spanFrom.value) return undefined;
      const target = aimAtAnchor(design, type, hit);
      const to = typeof target === "object" ? target.point : hit.point;
      const metres = distance(this.spanFrom.value, to);
      if (metres < SPAN_RANGE[0]) return undefined;
      const refusal =
        typeof target === "string"
          ? target
          : metres > SPAN_RANGE[1]
            ? `A brace reaches ${SPAN_RANGE[1]} m at most`
            : undefined;
      return add({ ...held.block, ...spanBetween(type.id, this.spanFrom.value, to) }, refusal);
    }
    this.fitting = hit
      ? fitOnBlock(design, type, held.rotation, hit)
      : design.graph.size === 0
        ? fitOnPad(type, held.rotation, ray, context.hoist.floor)
        : undefined;
    return this.fitting && add({ ...held.block, transform: this.fitting.pose }, this.fitting.refusal);
  }
}
