import { gates } from "../../levels/nodes.js";
import { atMost, bonusAtFinish, camera, goal, mission, overview, start } from "../mission.js";

export const CIRCUIT = mission({
  id: "circuit",
  name: "Dune circuit",
  revision: 2,
  rules: {
    goal: "One lap of the dunes, with only 10 blocks.",
    hint: "A beam, a seat and four wheels make a kart. Sand is slippery.",
    budget: 10,
    medals: [42, 52, 80],
    suggests: "starter-kart",
  },
  terrain: { landscape: "dunes", heightScale: 0.25, roughness: 0.2 },
  nodes: [
    start(),
    ...gates(
      [
        [0, 0, 70],
        [-45, 0, 135],
        [-120, 0, 130],
        [-150, 0, 55],
        [-115, 0, -10],
        [-125, 0, -80],
        [-60, 0, -110],
        [-5, 0, -65],
      ],
      11,
    ),
    goal([0, 0, -16], { size: [22, 6, 4] }),
    camera([-70, 14, 30]),
    overview([30, 45, -40], [-70, 0, 40]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
