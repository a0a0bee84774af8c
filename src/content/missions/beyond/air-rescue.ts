import { ball, grounded, part } from "../../levels/nodes.js";
import { earthwork, put } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonusAtFinish, goal, group, mission, start, zone } from "../mission.js";
import { bevelled } from "../pieces.js";
import { cuboid, daylight } from "../work/dressing.js";
import { RESCUE_HELICOPTER } from "./machines.js";

const SKIN = "#f0c8a0";
const WARD = [-16, 4] as const;

const STRETCHER = grounded(
  "stretcher",
  [11, 0.35, 68],
  {
    Physics: { colliders: [cuboid([1.4, 0.7, 3])], mass: 110, angularDamping: 1, asleep: true },
    Fragile: { limit: 9 },
  },
  0.5,
  [
    part("basket", [0, -0.1, 0], bevelled([1.4, 0.5, 3], PAINT.orange)),
    part("blanket", [0, 0.2, -0.35], bevelled([1, 0.4, 1.9], PAINT.red)),
    part("climber", [0, 0.35, 0.95], ball(0.36, SKIN)),
  ],
);

const DOG = grounded(
  "dog",
  [-14, 0.5, 52],
  { Physics: { colliders: [cuboid([0.9, 1, 1.6])], mass: 40, angularDamping: 1, asleep: true } },
  2.4,
  [
    part("dog's coat", [0, 0.15, 0], bevelled([0.7, 0.6, 1.4], PAINT.wood)),
    part("dog's harness", [0, 0.17, 0.1], bevelled([0.76, 0.66, 0.5], PAINT.red)),
    part("dog's head", [0, 0.6, 0.8], bevelled([0.55, 0.5, 0.55], PAINT.wood)),
    part("dog's nose", [0, 0.5, 1.15], bevelled([0.3, 0.25, 0.3], PAINT.white)),
    part("dog's tail", [0, 0.6, -0.65], bevelled([0.14, 0.5, 0.14], PAINT.white)),
    ...[-0.5, 0.5].map((z) => part(`dog's legs ${z}`, [0, -0.3, z], bevelled([0.6, 0.4, 0.22], PAINT.white))),
  ],
);

const MOUNTAIN = [
  earthwork([0, 0], [84, 56], { radius: 20, bank: 24 }),
  earthwork([-14, 52], [12, 12], { above: "previous", height: 11, bank: 7 }),
  earthwork([12, 70], [14, 14], { above: "previous", height: 12, bank: 10 }),
  put("tent", [[16, 70]], { paints: [PAINT.yellow], size: 0.5 }),
  put("flag", [[16, 65]], { paints: [PAINT.red], size: 0.6 }),
  put("chalet", [
    [-33, 12, 110],
    [28, 14, -120],
  ]),
  put("tent", [[-30, -8]], { paints: [PAINT.red] }),
  put("mast", [[36, -2]], { size: 0.7 }),
  put("windsock", [[14, 20, 50]]),
  put("crate", [
    [18, 6],
    [19.6, 5, 20],
  ]),
];

export const AIR_RESCUE = mission({
  id: "air-rescue",
  name: "Mountain rescue",
  rules: {
    goal: "Lift the stretcher off the pinnacle, and set it down gently at the camp.",
    hint: "Let the winch down (Q), and switch the magnet on (F). Go slowly, or the load will swing.",
    budget: 36,
    medals: [40, 70, 150],
    suggests: RESCUE_HELICOPTER.id,
  },
  machines: [RESCUE_HELICOPTER],
  nodes: [
    daylight(15),
    at(
      "Summit",
      group("mountain", ...MOUNTAIN),
      start([4, -6]),
      STRETCHER,
      DOG,
      goal([WARD[0], -0.5, WARD[1]], { size: [14, 1.2, 14], cargo: "stretcher", hold: 1 }),
      zone("camp", [0, 0], [84, 12, 56], { marker: "none" }),
      part("overview", [13, 28, 78], { Overview: { at: [-13, -12, -30] } }),
    ),
    bonusAtFinish("Bring the dog down too", atLeast(1, "inside", { of: "dog", zone: "camp" })),
  ],
});
