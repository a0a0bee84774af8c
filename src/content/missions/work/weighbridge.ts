import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { grounded, part } from "../../levels/nodes.js";
import { QUARRY } from "../../levels/places/quarry.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, atMost, bonusAtFinish, mission, overview, start, trigger } from "../mission.js";
import { bevelled, slab } from "../pieces.js";
import { daylight, lettering } from "./dressing.js";
import { FORKLIFT } from "./machines.js";

/** kg. Three light loads make it, and so do two if one is too heavy for the starter. */
const ORDER = 1000;
/** kg more than its label on each load, so that rounding never leaves a sum short. */
const SPARE = 0.01;
/** m. Too high to push a load onto. */
const DECK = 1.1;
/** m of room for the forks under a pallet. */
const LEGS = 0.7;

/** A stone on a pallet, as tall as it is heavy. */
function load(kg: number, x: number, z: number, color: string): PrefabNode {
  const [id, height] = [`load ${kg}`, 0.5 + kg / 600];
  const middle = LEGS + 0.15 + height / 2;
  const legs = [-1.3, 1.3].flatMap((side) =>
    [-0.7, 0.7].map((end) =>
      part(`${id} leg ${side} ${end}`, [side, LEGS / 2, end], bevelled([0.2, LEGS, 0.2], PAINT.wood)),
    ),
  );
  return grounded(id, [x, 0, z], { Physics: { mass: kg + SPARE, friction: 1, asleep: true } }, 0, [
    ...legs,
    part(`${id} pallet`, [0, LEGS + 0.075, 0], bevelled([2.8, 0.15, 1.6], PAINT.wood)),
    part(`${id} stone`, [0, middle, 0], bevelled([2.2, height, 1.4], color)),
    lettering(`${id} label`, [0, middle, -0.72], `${kg}`, 0.9, PAINT.slate),
  ]);
}

const LOADS = createNode("loads", {}, [
  load(450, 10, -34, "#d9bd8a"),
  load(250, 5, -33, PAINT.white),
  load(600, 0, -35, "#b9b2a4"),
  load(750, -5, -33, "#e7b0a0"),
  load(300, -10, -34, "#bcd9de"),
]);

const SCALES = grounded("weighbridge", [0, 0, -22], {}, 0, [
  part("deck", [0, DECK / 2, 0], slab([20, DECK, 5], PAINT.slate, PAINT.yellow)),
  part("pan", [0, DECK, 0], { Zone: { size: [20, 5, 5] } }),
  ...[-3.5, 3.5].map((x) => part(`post ${x}`, [x, 2.5, 3], slab([0.4, 5, 0.4], PAINT.grey, PAINT.grey))),
  part("board", [0, 6, 3], slab([9, 2.8, 0.5], PAINT.blue)),
  lettering("order", [0, 6, 2.6], `${ORDER} kg`, 2.2, PAINT.white),
]);

const ON_DECK = { of: "loads", zone: "pan" };

export const WEIGHBRIDGE = mission({
  id: "weighbridge",
  name: "Exactly a tonne",
  rules: {
    goal: "Put exactly 1,000 kg of stone on the weighbridge, and back away.",
    hint: "Lower (Z) and raise (X) the forks. If a load lifts your back wheels, add ballast behind.",
    budget: 24,
    medals: [45, 75, 120],
    suggests: FORKLIFT.id,
  },
  machines: [FORKLIFT],
  nodes: [
    QUARRY,
    daylight(11),
    at("Quarry", start([0, -48]), LOADS, SCALES, overview([9, 7, -51], [-1, 2, -24])),
    trigger(
      "weighed",
      { does: "task", label: "On the weighbridge", gauge: true, lasting: true, hold: 1 },
      atLeast(ORDER, "weight", ON_DECK),
      atMost(ORDER + 1, "weight", ON_DECK),
      atMost(0, "touching", { to: "loads" }),
    ),
    bonusAtFinish("Make the weight with two loads", atMost(2, "inside", ON_DECK)),
  ],
});
