import type { CommandId } from "../../../input/keymap.js";
import { CUBE_CORNERS, faultOfCorners, HULL_FACES, middleOf } from "../../../machine/forms.js";
import type { BlockNode } from "../../../machine/graph.js";
import { tidy } from "../../../machine/snap.js";
import { DEGREE, minBy } from "../../../math/scalar.js";
import { compose, invert, transform, transformPoint } from "../../../math/transform.js";
import { stretch, sub, type Vec3 } from "../../../math/vec3.js";
import { modeAfter, type GizmoMode } from "../../../render/gizmo.js";
import type { Mark } from "../../../render/marks.js";
import { CLICK, DRAG, hint, type Hint } from "../../mode.js";
import { proposeChanging, type Proposal } from "../edits.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Aim, Stroke, Tool } from "./tool.js";

const EDGES = CUBE_CORNERS.flatMap((_, i) => [1, 2, 4].flatMap((bit) => (i & bit ? [] : [[i, i | bit]])));
/** Each handle is the corners that it moves: one for a vertex, two for an edge, four for a face. */
const HANDLES = [...CUBE_CORNERS.map((_, i) => [i]), ...EDGES, ...Object.values(HULL_FACES)];
const HANDLE_COLORS: Record<number, string> = { 1: "#ffffff", 2: "#ffc233", 4: "#22d0c8" };
const STEPS = { translate: 0.25, rotate: 15 * DEGREE, scale: 0.25 };
/** CSS pixels from a handle that still pick it. */
const REACH = 16;

/** Pulls a shape block about by its vertices, edges and faces. */
export class ShapeTool implements Tool {
  mode: GizmoMode = "translate";
  private handle?: number[];

  constructor(private readonly context: ToolContext) {}

  private get node(): BlockNode | undefined {
    const { selection, design } = this.context;
    const block = selection.size === 1 ? design.index.get([...selection][0]) : undefined;
    return block?.type.form === "hull" ? block.node : undefined;
  }

  hints(): Hint[] {
    if (!this.node) return [hint("A shape block", CLICK)];
    return [hint("A vertex, an edge or a face", CLICK), hint("The gizmo", DRAG), hint("Move, turn or scale", "rotate")];
  }

  hover(aim?: Aim): void {
    if (aim) this.context.gizmo.hover(aim.pointer);
  }

  click({ hit, pointer }: Aim): string | void {
    const { context, node } = this;
    const gapTo = (handle: number[]): number => {
      const { x, y } = context.view.project(
        transformPoint(compose(context.hoist.pose, node!.transform), this.middleOfHandle(node!, handle)),
      );
      const gap = Math.hypot(x - pointer.x, y - pointer.y);
      return gap < REACH ? gap : Infinity;
    };
    this.handle = node && minBy(HANDLES, gapTo);
    if (!this.handle) context.select(hit ? [hit.blockId] : []);
    this.refresh();
    if (hit && !this.node) return "Only a shape block can be reshaped: find it under Structure";
  }

  grab({ pointer }: Aim): Stroke | undefined {
    const { context, node, handle } = this;
    const follow = node && handle && context.gizmo.grab(pointer, STEPS);
    if (!follow) return undefined;
    const middle = this.middleOfHandle(node, handle);
    let proposal: Proposal | undefined;
    let fault: string | undefined;
    return {
      move: (aim) => {
        const pose = follow(aim.pointer);
        const inBlock = compose(invert(node.transform), pose);
        const moved = (corner: Vec3): Vec3 =>
          tidy(transform(transformPoint(inBlock, stretch(sub(corner, middle), pose.scale)))).position;
        const corners = (node.corners ?? CUBE_CORNERS).map((corner, i) =>
          handle.includes(i) ? moved(corner) : corner,
        );
        fault = faultOfCorners(corners) && `Not a block: ${faultOfCorners(corners)}`;
        proposal = fault ? undefined : proposeChanging(context, "Reshape", [{ ...node, corners }]);
        this.drawCage({ ...node, corners });
        return show(context, proposal) ?? fault;
      },
      end: () => (proposal ? carryOut(context, proposal) : fault),
      finish: () => {
        context.gizmo.release();
        this.refresh();
      },
    };
  }

  command(id: CommandId): boolean {
    if (id !== "rotate") return false;
    this.mode = modeAfter(this.mode);
    this.refresh();
    return true;
  }

  refresh(): void {
    const { context, node, handle } = this;
    this.drawCage(node);
    if (!node || !handle) return context.gizmo.hide();
    context.gizmo.show(
      compose(node.transform, transform(this.middleOfHandle(node, handle))),
      handle.length > 1 ? this.mode : "translate",
    );
  }

  putDown(): void {
    this.handle = undefined;
    this.context.gizmo.hide();
  }

  private middleOfHandle({ corners = CUBE_CORNERS }: BlockNode, handle: number[]): Vec3 {
    return middleOf(handle.map((i) => corners[i]));
  }

  private drawCage(node?: BlockNode): void {
    if (!node) return this.context.preview.showMarks("tool", []);
    const at = (...handle: number[]): Vec3 => transformPoint(node.transform, this.middleOfHandle(node, handle));
    const edges = EDGES.map(([a, b]): Mark => ({ from: at(a), to: at(b), radius: 0.012, color: "#26303d" }));
    const handles = HANDLES.map((handle): Mark => ({
      from: at(...handle),
      radius: handle === this.handle ? 0.09 : 0.06,
      color: HANDLE_COLORS[handle.length],
    }));
    this.context.preview.showMarks("tool", [...edges, ...handles]);
  }
}
