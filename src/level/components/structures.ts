import * as v from "valibot";
import { InputError, within } from "../../checks/validate.js";
import type { PlacedMachine } from "../../kit/placed-machine.js";
import { PROP_IDS } from "../../kit/ids.js";
import { scaleOf, type Affine } from "../../math/affine.js";
import { clamp, sum } from "../../math/scalar.js";
import type { Triple } from "../../math/vec3.js";
import { component } from "./component.js";
import { choice, color, json } from "./fields.js";

/** Beyond these a prop's parts are too small or too large to break as they should. */
const SIZES = [0.25, 4] as const;

/** In all the machines that stand in a level. Each is drawn in full from any distance. */
export const MOST_STANDING_BLOCKS = 10_000;
/** m. No part of a machine is longer, or further from its middle. */
const REACH = 2000;

const sizeIn = (matrix: Affine): number => Math.round(100 * clamp(Math.abs(scaleOf(matrix).y), ...SIZES)) / 100;
const three = (min: number, max: number): v.GenericSchema<Triple> =>
  v.tuple([within(min, max), within(min, max), within(min, max)]);

const partSchema = v.object({
  shape: v.picklist(["box", "round", "ball"]),
  material: v.picklist(["wood", "steel", "glass"]),
  at: three(-REACH, REACH),
  turn: three(-7, 7),
  size: three(0.01, REACH),
  taper: v.tuple([within(0, 1), within(0, 1)]),
  shift: within(-1, 1),
});

/** One of the kit's props. It is scaled evenly, by the node's scale along Y. */
export const Structure = component(
  "Structure",
  { prop: choice("Prop", PROP_IDS), color: color("") },
  {
    simulate({ prop, color }, { id, ownerId, pose, matrix, level }) {
      level.structures.push({ id, nodeId: ownerId, prop, pose, size: sizeIn(matrix), paint: color || undefined });
    },
  },
);

/** A player's machine as a structure. The editor writes it. */
export const Machine = component(
  "Machine",
  {
    parts: json<PlacedMachine["parts"]>("Parts", [], v.array(partSchema)),
    ties: json<PlacedMachine["ties"]>("Ties", [], v.array(v.tuple([v.number(), v.number()]))),
    blocks: json("Blocks", [], v.array(v.unknown())),
    pack: json("Block pack", [], v.array(v.unknown())),
  },
  {
    simulate(prop, { id, ownerId, pose, matrix, level }) {
      const { length } = prop.parts;
      if (length === 0 || length !== prop.blocks.length)
        throw new InputError("a Machine needs some blocks, and one part for each. Place one from the palette");
      if (!prop.ties.every(([a, b]) => a !== b && prop.parts[a] && prop.parts[b]))
        throw new InputError("each of a Machine's ties must name two of its parts");
      const others = sum(level.structures, (other) => (typeof other.prop === "string" ? 0 : other.prop.parts.length));
      if (others + length > MOST_STANDING_BLOCKS)
        throw new InputError(`a level's machines can have only ${MOST_STANDING_BLOCKS.toLocaleString("en")} blocks`);
      level.structures.push({ id, nodeId: ownerId, prop, pose, size: sizeIn(matrix) });
    },
  },
);
