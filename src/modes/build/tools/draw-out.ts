import type { Block } from "../../../machine/graph.js";
import { RUN_RANGE } from "../../../machine/run-form.js";
import { tidy } from "../../../machine/snap.js";
import { rotate } from "../../../math/quat.js";
import { clamp } from "../../../math/scalar.js";
import { addScaled, dot, sub, UNIT, type Vec3 } from "../../../math/vec3.js";
import { groupOf } from "../block-group.js";
import { type Proposal, proposeAdding } from "../edits.js";
import { passOf } from "./row.js";
import { carryOut, show, type ToolContext } from "./tool-context.js";
import type { Stroke } from "./tool.js";

/** Draws a track out from the anchor that a drag began on, along its own length, to where the pointer is. */
export function drawOut(context: ToolContext, first: Block, from: Vec3): Stroke {
  const { position, rotation } = first.transform;
  const along = rotate(rotation, UNIT.z);
  const start = addScaled(position, along, dot(sub(from, position), along));
  const reaching = (metres: number): Proposal => {
    const length = clamp(Math.round(Math.abs(metres)), ...RUN_RANGE);
    const middle = addScaled(start, along, (metres < 0 ? -length : length) / 2);
    const block = { ...first, length, transform: tidy({ position: middle, rotation }) };
    return proposeAdding(context, "Draw out a track", groupOf([block]));
  };
  let proposal = reaching(1);
  return {
    move({ ray }) {
      proposal = reaching(passOf(ray, from, along).along);
      return show(context, proposal);
    },
    end: () => carryOut(context, proposal),
  };
}
