import { blockBounds } from "../../../machine/block-index.js";
import type { Block } from "../../../machine/graph.js";
import { sizeOf } from "../../../math/bounds.js";
import { clamp, minBy } from "../../../math/scalar.js";
import { transform } from "../../../math/transform.js";
import { addScaled, AXES, distance, dot, reject, scale, sub, UNIT, type Vec3, ZERO } from "../../../math/vec3.js";
import type { PointerRay } from "../../../render/blocks/pick.js";
import { groupOf, movedBy } from "../block-group.js";
import { type Proposal, proposeAdding } from "../edits.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Aim, Stroke } from "./tool.js";

const LONGEST_ROW = 64;

/** How far along a line the pointer's ray passes, and by how much it misses. */
export function passOf(ray: PointerRay, from: Vec3, direction: Vec3): { along: number; miss: number } {
  const toStart = reject(sub(from, ray.origin), ray.direction);
  const seen = reject(direction, ray.direction);
  const along = -dot(toStart, seen) / Math.max(dot(seen, seen), 0.02);
  return { along, miss: distance(addScaled(toStart, seen, along), ZERO) };
}

/** Repeats a block along whichever axis the drag follows best, as far as there is room. */
export function layRow(context: ToolContext, first: Block, start: Aim): Stroke {
  const size = sizeOf(blockBounds(context.design.catalog.typeOf(first), first.transform));
  const from =
    start.hit?.point ??
    addScaled(
      start.ray.origin,
      start.ray.direction,
      (context.hoist.floor - start.ray.origin.y) / start.ray.direction.y,
    );
  const rowOf = (count: number, step: typeof ZERO): Proposal =>
    proposeAdding(
      context,
      "Lay a row",
      groupOf(Array.from({ length: count }, (_, i) => movedBy(first, transform(scale(step, i))))),
    );
  let proposal = rowOf(1, ZERO);

  return {
    move({ ray }) {
      const passes = AXES.map((axis) => ({ axis, ...passOf(ray, from, UNIT[axis]) }));
      const { axis, along } = minBy(passes, ({ miss }) => miss)!;
      const step = scale(UNIT[axis], Math.sign(along) * size[axis]);
      let count = clamp(Math.round(Math.abs(along) / size[axis]) + 1, 1, LONGEST_ROW);
      proposal = rowOf(count, step);
      while (proposal.refusal && count > 1) {
        count--;
        proposal = rowOf(count, step);
      }
      return show(context, proposal);
    },
    end: () => carryOut(context, proposal),
  };
}
