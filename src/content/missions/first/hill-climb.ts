import { grounded, strip, type Profile } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusUnless, camera, goal, MEADOW, mission, overview, start } from "../mission.js";
import { KART } from "../kart.js";

/** Seven steps that an ordinary wheel cannot mount, and then a steep bank. */
const TERRACES: Profile = [
  ...Array.from({ length: 7 }, (_, i): Profile => [
    [6.5 * i, 0.85 * i - 0.02],
    [6.5 * i + 0.1, 0.85 * (i + 1)],
  ]).flat(),
  [47, 5.95],
  [51, 7],
  [70, 18],
  [74, 19],
  [92, 19],
];

export const HILL_CLIMB = mission({
  id: "hill-climb",
  name: "Hill climb",
  revision: 3,
  rules: {
    goal: "Climb the terraces to the top.",
    hint: "The steps are taller than an ordinary wheel can mount.",
    budget: 24,
    medals: [40, 55, 120],
    suggests: "starter-kart",
  },
  terrain: MEADOW,
  machines: [KART],
  nodes: [
    start(),
    grounded("terraces", [0, 0, 20], strip(TERRACES, 16, PAINT.orange)),
    goal([0, 19, 103], { size: [16, 6, 14] }),
    camera([30, 16, 60]),
    overview([34, 16, 10], [0, 9, 75]),
    bonusUnless("Never tip past 45°", atLeast(45, "tilt")),
  ],
});
