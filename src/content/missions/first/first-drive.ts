import { gates } from "../../levels/nodes.js";
import { atMost, bonusAtFinish, camera, goal, mission, overview, start } from "../mission.js";

export const FIRST_DRIVE = mission({
  id: "first-drive",
  name: "First drive",
  revision: 2,
  rules: { goal: "Drive through the arches to the green box.", budget: 30, medals: [8, 12, 20], suggests: "buggy" },
  terrain: { landscape: "island" },
  nodes: [
    start(),
    ...gates(
      [
        [0, 0, 45],
        [12, 0, 95],
      ],
      9,
    ),
    goal([20, -1, 145], { size: [22, 8, 10] }),
    camera([22, 5, 80]),
    overview([-14, 9, -12], [12, 0, 95]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
