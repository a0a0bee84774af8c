import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { box, FIXED, grounded } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atMost, bonusAtFinish, goal, MEADOW, mission, overview, start } from "../mission.js";

const wall = (id: string, at: Triple, size: Triple, color: string = PAINT.white): PrefabNode =>
  grounded(id, at, { ...box(size, color), ...FIXED });
const crate = (id: string, at: Triple): PrefabNode =>
  grounded(id, at, { ...box([1.2, 1.2, 1.2], PAINT.wood), Physics: { mass: 60, friction: 1, asleep: true } });

export const CRANE_STACK = mission({
  id: "crane-stack",
  name: "Crane stacking",
  revision: 2,
  rules: {
    goal: "Stack both crates on the blue plinth.",
    hint: "A winch and a grabber will do it.",
    budget: 30,
    medals: [55, 90, 200],
    suggests: "crane",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    crate("left-crate", [5, 0.6, 6]),
    crate("right-crate", [-5, 0.6, 6]),
    wall("plinth", [0, 0.5, 8], [3, 1, 3], PAINT.blue),
    ...[1.05, 3.15].map((y, i) =>
      goal([0, y, 8], { size: [2.4, 0.15, 2.4], cargo: "left-crate, right-crate", hold: 2 }, `level ${i + 1}`),
    ),
    overview([12, 8, 18], [0, 1, 5]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
