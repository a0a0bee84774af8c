import { gates } from "../../levels/nodes.js";
import { MEADOW, mission, start } from "../mission.js";

export const AIR_RINGS = mission({
  id: "air-rings",
  name: "Air rings",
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
  ],
});
