import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { grounded, part } from "../../levels/nodes.js";
import { PASS } from "../../levels/places/pass.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonusAtFinish, goal, group, mission, overview, start, trigger } from "../mission.js";
import { bevelled } from "../pieces.js";
import { cuboid, daylight } from "./dressing.js";
import { TOW_CAR } from "./machines.js";

/** m from the gully's floor up to the bridge's deck. */
const DECK = 20.03;

const SHELL = [
  cuboid([2.8, 2.6, 6], [0, 1.9, 0]),
  cuboid([0.5, 0.7, 1.4], [0, 0.75, 3.7]),
  { shape: "ball", args: [0.2], position: [0, 0.24, 4] },
];

/** Unseen, since the caravan's model has its own. */
const wheel = (x: number): PrefabNode =>
  part(`caravan wheel ${x > 0 ? "left" : "right"}`, [x, 0.5, -0.6], {
    Physics: { colliders: [{ shape: "ball", args: [0.5] }], mass: 50, angularDamping: 0.6 },
    Joint: { type: "revolute", to: "caravan" },
  });

const suitcase = (id: string, z: number, color: string): PrefabNode =>
  part(id, [0, 3.46, z], { ...bevelled([1.5, 0.5, 1.1], color), Physics: { mass: 15, friction: 0.9 } });

const CARAVAN = grounded("outfit", [0, 0.02, -62], {}, 0, [
  // Slippery, so that the prop under its drawbar slides along the road.
  createNode("caravan", { Prop: { prop: "caravan" }, Physics: { colliders: SHELL, mass: 500, friction: 0.1 } }, [
    part("roof", [0, 3.2, 0], { Zone: { size: [3, 1.5, 6.2], marker: "none" } }),
  ]),
  wheel(1.4),
  wheel(-1.4),
  createNode("luggage", {}, [suitcase("red case", 0.8, PAINT.red), suitcase("yellow case", -0.8, PAINT.yellow)]),
]);

const ROADWORKS = [
  put(
    "stone-block",
    [
      [2.9, -17, 10],
      [-2.9, 5, -15],
      [2.9, 27, 5],
    ],
    { y: DECK },
  ),
  put("cone", [...row(2, [3.6, -21], -1.6), ...row(2, [-3.6, 1], 1.6), ...row(2, [3.6, 23], -1.6)], { y: DECK }),
];

export const CARAVAN_TOW = mission({
  id: "caravan-tow",
  name: "Holiday traffic",
  rules: {
    goal: "Hitch up the caravan, and tow it over the bridge to the camp.",
    hint: "Back the latch into the drawbar. The caravan cuts corners, so pass the stones wide.",
    budget: 30,
    medals: [27, 40, 90],
    suggests: TOW_CAR.id,
  },
  machines: [TOW_CAR],
  nodes: [
    PASS,
    daylight(13),
    at(
      "Pass",
      start([0, -50]),
      CARAVAN,
      goal([0, 0, 62], { size: [14, 6, 16], cargo: "caravan", hold: 1 }),
      group(
        "roadworks",
        ...ROADWORKS,
        put(
          "tent",
          [
            [-14, 72],
            [15, 76],
          ],
          { paints: [PAINT.yellow, PAINT.blue] },
        ),
      ),
      overview([9, 9, -74], [-2, 0, -42]),
    ),
    trigger(
      "overturned",
      { does: "lose", label: "The caravan overturned.", hold: 2 },
      atLeast(75, "tilt", { of: "caravan" }),
    ),
    bonusAtFinish("Keep both cases on the roof", atLeast(2, "inside", { of: "luggage", zone: "roof" })),
  ],
});
