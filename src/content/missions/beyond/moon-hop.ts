import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { grounded } from "../../levels/nodes.js";
import { arc, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusAtFinish, goal, group, mission, overview, start, zone } from "../mission.js";
import { HOPPER } from "./machines.js";

const attractor = (id: string, at: Triple, strength: number, range: number): PrefabNode =>
  grounded(id, at, { Attractor: { strength, range, falloff: "linear" } });

const OUTPOST = [
  put("dome", [[-78, 88, 130]], { size: 1.3 }),
  put("dome", [[-42, 104, 180]], { paints: [PAINT.teal] }),
  put("habitat", [
    [-58, 97, 66],
    [-76, 58, 10],
  ]),
  put("solar-array", row(3, [-70, 22, 180], 0, 8)),
  put("dish", [[-20, 96, 200]]),
  put("rocket", [[40, 60]]),
  put("lander", [[20, 18, 210]]),
  put("mast", [[-62, 118]]),
  put("flag", [[-13, 14]], { paints: [PAINT.red], size: 0.7 }),
  put(
    "buoy",
    arc(4, 19, 45).map(([x, z]) => [x - 45, z + 60]),
    { paints: [PAINT.orange], size: 0.6 },
  ),
];

export const MOON_HOP = mission({
  id: "moon-hop",
  name: "Moon hop",
  revision: 2,
  rules: {
    goal: "Gather the three stars, then land at the outpost.",
    hint: "There is no air, and the violet and orange fields pull and push. Nothing slows you but leaning back.",
    budget: 16,
    medals: [75, 110, 200],
    suggests: HOPPER.id,
  },
  terrain: { landscape: "moon", gravity: 1.62, air: 0, heightScale: 0.5 },
  machines: [HOPPER],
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
    zone("bull's-eye", [-45, 60], [6, 8, 6], { round: true }),
    group("outpost", ...OUTPOST),
    overview([-42, 20, -14], [-14, 20, 80]),
    bonusAtFinish("Land on the bull's-eye", atLeast(1, "inside", { zone: "bull's-eye" })),
  ],
});
