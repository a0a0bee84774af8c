import { gates, grounded } from "../../levels/nodes.js";
import { atMost, bonusAtFinish, goal, mission, overview } from "../mission.js";

export const BOAT_CROSSING = mission({
  id: "boat-crossing",
  name: "Boat crossing",
  revision: 2,
  rules: {
    goal: "Cross the lake by way of the arches.",
    hint: "Floats keep a boat straight; screws drive it.",
    budget: 24,
    medals: [29, 38, 90],
    suggests: "boat",
  },
  terrain: { landscape: "island" },
  nodes: [
    grounded("spawn", [-270, 0, -130], { Spawn: {} }, -1.9),
    ...gates(
      [
        [-330, 0, -150],
        [-400, 0, -200],
        [-470, 0, -150],
      ],
      12,
      [-270, -130],
    ),
    goal([-550, -2, -180], { size: [24, 9, 24] }),
    overview([-260, 22, -110], [-420, 0, -175]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
