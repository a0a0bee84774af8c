import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { grounded } from "../../levels/nodes.js";
import { mirrored, earthwork, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusUnless, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { slab } from "../pieces.js";
import { crateLook, cuboid, daylight } from "./dressing.js";

const CRATE = { Physics: { colliders: [cuboid([1.2, 1.2, 1.2])], mass: 60, friction: 1, asleep: true } };
const crate = (id: string, at: Triple): PrefabNode => grounded(id, at, CRATE, 0, [crateLook(id, 1.2)]);

const BUILDING_SITE = [
  earthwork([0, 6], [56, 50], { bank: 1, paving: "dirt" }),
  put("stone-wall", [
    [-2, 21],
    [-8.6, 27.4, 90],
    [4.6, 27.4, 90],
  ]),
  put("crane", [[20, 30, -70]], { paints: [PAINT.orange] }),
  put("cabin", [[-20, 12, 90]]),
  put("heap", [[-20, 27]], { size: 0.5, paints: ["#d9bd8a"] }),
  put("dump-truck", [[20, 10, 200]]),
  put("container", [[-21, -4, 10]], { paints: [PAINT.teal] }),
  put("stone-block", row(3, [9, 18, 90], 2.4)),
  put("cone", mirrored([10, 12], [12, 6], [12, 0])),
  put("fence", mirrored(...row(6, [29, -8, 90], 0, 6.3))),
  put("terrace", [[-16, 48, 180]]),
  put(
    "townhouse",
    [
      [5, 48, 180],
      [-42, 26, 90],
    ],
    { paints: [PAINT.white, "#f6dfa8"] },
  ),
  put("shop", [[40, 46, 220]]),
  put("fruit-tree", [
    [-33, 42],
    [18, 50],
    [-38, 8],
  ]),
];

export const CRANE_STACK = mission({
  id: "crane-stack",
  name: "Crane stacking",
  revision: 2,
  rules: {
    goal: "Stack both crates on the blue plinth.",
    hint: "Steer to slew and use the throttle to reach, then hoist (X, Z) and grab (F). Let the hook settle before you let go.",
    budget: 30,
    medals: [55, 90, 200],
    suggests: "crane",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    daylight(14),
    crate("left-crate", [5, 0.6, 6]),
    crate("right-crate", [-5, 0.6, 6]),
    grounded("plinth", [0, 0.5, 8], slab([3, 1, 3], PAINT.blue)),
    [1.05, 3.15].map((y, i) =>
      goal([0, y, 8], { size: [2.4, 0.15, 2.4], cargo: "left-crate, right-crate", hold: 2 }, `level ${i + 1}`),
    ),
    group("site", ...BUILDING_SITE),
    overview([11, 8, -11], [-1, 3, 10]),
    bonusUnless("Set both down without a bump", atLeast(1.5, "jolt", { of: "left-crate, right-crate" })),
  ],
});
