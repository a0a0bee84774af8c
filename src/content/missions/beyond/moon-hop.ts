import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { grounded } from "../../levels/nodes.js";
import { atMost, bonusAtFinish, goal, mission, overview, start } from "../mission.js";

const attractor = (id: string, at: Triple, strength: number, range: number): PrefabNode =>
  grounded(id, at, { Attractor: { strength, range, falloff: "linear" } });

export const MOON_HOP = mission({
  id: "moon-hop",
  name: "Moon hop",
  revision: 2,
  rules: {
    goal: "Gather the three stars, then land in the green box.",
    hint: "There is no air, and the violet and orange fields pull and push. Try thrusters and a gyroscope.",
    budget: 16,
    medals: [75, 110, 200],
    suggests: "rocket",
  },
  terrain: { landscape: "moon", gravity: 1.62, air: 0, heightScale: 0.5 },
  nodes: [
    start(),
    ...(
      [
        [0, 30, 50],
        [45, 45, 95],
        [0, 35, 140],
      ] as Triple[]
    ).map((at, i) => grounded(`star ${i + 1}`, at, { Pickup: { radius: 6, required: true } })),
    attractor("well", [-14, 34, 75], 1.6, 36),
    attractor("geyser", [42, 28, 122], -1.6, 34),
    goal([-45, -1, 60], { size: [22, 8, 22], hold: 2 }),
    overview([-50, 40, -10], [10, 25, 95]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
