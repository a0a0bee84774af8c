import { cos } from "../../../math/trig.js";
import { box, gates, grounded, strip, type Profile } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusUnless, goal, MEADOW, mission, overview, start } from "../mission.js";

/** Two smooth humps, the second the higher. Speed turns them into jumps. */
const HUMPS: Profile = Array.from({ length: 49 }, (_, i) => [
  1.15 * i,
  (i < 24 ? 0.8 : 1.9) * (1 - cos((Math.PI * i) / 12)) - 0.02,
]);

export const FRAGILE_CARGO = mission({
  id: "fragile-cargo",
  name: "Fragile cargo",
  revision: 2,
  rules: {
    goal: "Carry the crate over the humps without breaking it.",
    hint: "It is set down 2 m behind the middle of the pad, from 3 m up. Give it a bed.",
    budget: 50,
    medals: [16, 22, 60],
    suggests: "truck",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    grounded("crate", [0, 3.1, -2], {
      ...box([1.2, 1.2, 1.2], PAINT.teal),
      Physics: { mass: 60, friction: 0.9 },
      Fragile: { limit: 2.5 },
    }),
    grounded("humps", [0, 0, 18], strip(HUMPS, 14, PAINT.yellow)),
    ...gates(
      [
        [0, 0, 42],
        [-8, 0, 90],
      ],
      7,
    ),
    goal([-20, -1, 130], { size: [18, 8, 14], cargo: "crate" }),
    overview([22, 12, -5], [0, 1, 50]),
    bonusUnless("Never tip the crate past 45°", atLeast(45, "tilt", { of: "crate" })),
  ],
});
