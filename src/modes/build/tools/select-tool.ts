import { signal } from "@preact/signals-core";
import type { CommandId } from "../../../input/keymap.js";
import { centreOf } from "../../../math/bounds.js";
import { DEGREE } from "../../../math/scalar.js";
import { compose, invert, transform, transformPoint, type Transform } from "../../../math/transform.js";
import { add } from "../../../math/vec3.js";
import type { GizmoMode } from "../../../render/gizmo.js";
import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { movedBy } from "../block-group.js";
import { proposeChanging, type Proposal } from "../edits.js";
import { pullOfAnchors } from "../fitting.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Aim, Stroke, Tool } from "./tool.js";

const STEPS = { translate: 0.5, rotate: 90 * DEGREE, scale: null };
const FINE_STEPS = { translate: 0.125, rotate: 15 * DEGREE, scale: null };
/** ms between the two clicks of a double click. */
const DOUBLE_CLICK = 350;

/** Selects blocks, and moves and turns them with a gizmo. */
export class SelectTool implements Tool {
  private readonly mode = signal<GizmoMode>("translate");
  /** The box being dragged, in CSS pixels. */
  readonly box = signal<DOMRect | undefined>(undefined);
  private lastClick = { id: "", at: 0 };

  /** The box tool is this one, with every drag drawing a box. */
  constructor(
    private readonly context: ToolContext,
    private readonly dragsBoxes: boolean,
  ) {}

  hints(): Hint[] {
    const choosing = [hint("Select", CLICK), hint("Box", this.dragsBoxes ? DRAG : { words: "Shift+Drag" })];
    if (this.context.selection.size === 0) return [...choosing, hint("All", "selectAll")];
    return [
      ...choosing,
      hint(this.mode.value === "rotate" ? "Move" : "Turn", "rotate"),
      hint("Connected", "selectConnected"),
      hint("Duplicate", "duplicate"),
      hint("Delete", "erase"),
    ];
  }

  hover(aim?: Aim): void {
    const { gizmo, preview, selection } = this.context;
    const id = aim && !gizmo.hover(aim.pointer) ? aim.hit?.blockId : undefined;
    preview.mark("hover", id && !selection.has(id) ? [id] : [], 0.2);
  }

  click({ hit, pointer }: Aim): void {
    const { context } = this;
    const id = hit?.blockId ?? "";
    const twice = hit && this.lastClick.id === id && performance.now() - this.lastClick.at < DOUBLE_CLICK;
    this.lastClick = { id, at: performance.now() };
    const next = new Set(pointer.shift ? context.selection : []);
    if (next.has(id)) next.delete(id);
    else if (hit) next.add(id);
    context.select(next);
    if (twice && !pointer.shift) context.selectConnected();
  }

  grab(aim: Aim): Stroke | undefined {
    return this.dragGizmo(aim) ?? (this.dragsBoxes || aim.pointer.shift ? this.dragBox(aim) : undefined);
  }

  command(id: CommandId): boolean {
    if (id !== "rotate") return false;
    this.mode.value = this.mode.value === "rotate" ? "translate" : "rotate";
    this.refresh();
    return true;
  }

  refresh(): void {
    const { gizmo, selection } = this.context;
    if (selection.size > 0) gizmo.show(this.pivot(), this.mode.value);
    else gizmo.hide();
  }

  putDown(): void {
    this.context.gizmo.hide();
  }

  /** The first block's own origin, so that quarter turns keep the selection on its grid. */
  private pivot(): Transform {
    const [first] = this.context.selection;
    return transform(this.context.design.graph.getNode(first)!.transform.position);
  }

  private dragGizmo({ pointer }: Aim): Stroke | undefined {
    const { context } = this;
    const follow = context.selection.size > 0 && context.gizmo.grab(pointer, pointer.shift ? FINE_STEPS : STEPS);
    if (!follow) return undefined;
    const fromPivot = invert(this.pivot());
    const nodes = [...context.selection].map((id) => context.design.graph.getNode(id)!);
    let proposal: Proposal | undefined;
    let proposed: string | undefined;
    return {
      move: (aim) => {
        const move = compose(follow(aim.pointer), fromPivot);
        if (JSON.stringify(move) !== proposed) {
          proposed = JSON.stringify(move);
          const pull = pointer.shift
            ? undefined
            : pullOfAnchors(
                context.design,
                nodes.map((node) => movedBy(node, move)),
              );
          const snapped = pull ? { ...move, position: add(move.position, pull) } : move;
          proposal = proposeChanging(
            context,
            this.mode.value === "rotate" ? "Turn" : "Move",
            nodes.map((node) => movedBy(node, snapped)),
          );
        }
        return show(context, proposal);
      },
      end: () => proposal && carryOut(context, proposal),
      finish: () => {
        context.gizmo.release();
        this.refresh();
      },
    };
  }

  private dragBox({ pointer: from }: Aim): Stroke {
    const { context } = this;
    return {
      move: ({ pointer: to }) => {
        this.box.value = new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
      },
      end: () => {
        const { left, right, top, bottom } = this.box.value ?? new DOMRect();
        const inside = context.design.graph.listNodes().filter(({ id }) => {
          const { x, y, behind } = context.view.project(
            transformPoint(context.hoist.pose, centreOf(context.design.index.get(id)!.bounds)),
          );
          return !behind && x >= left && x <= right && y >= top && y <= bottom;
        });
        context.select([...(from.shift ? context.selection : []), ...inside.map(({ id }) => id)]);
      },
      finish: () => {
        this.box.value = undefined;
      },
    };
  }
}
