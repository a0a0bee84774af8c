import { gates } from "../../levels/nodes.js";
import { atMost, bonusAtFinish, MEADOW, mission, overview, start } from "../mission.js";

export const AIR_RINGS = mission({
  id: "air-rings",
  name: "Air rings",
  revision: 2,
  rules: {
    goal: "Take off and fly through the five rings.",
    hint: "Bank to turn, and ease the stick.",
    budget: 30,
    medals: [40, 52, 120],
    suggests: "plane",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    gates(
      [
        [0, 45, 420],
        [-40, 65, 680],
        [-190, 70, 900],
        [-430, 60, 1000],
        [-700, 60, 980],
      ],
      20,
    ),
    overview([30, 60, 330], [-40, 60, 680]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
