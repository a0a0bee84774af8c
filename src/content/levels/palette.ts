import type { PrefabNode } from "../../level/prefab.js";
import { PAINT } from "../palette.js";
import { ball, box, column, FIXED, grounded, kicker, loop, loose, pyramid, strip } from "./nodes.js";

const DOOR = {
  ...box([3, 3, 0.25], PAINT.teal),
  Physics: { mass: 40, angularDamping: 1 },
  Joint: { type: "revolute", anchor: [1.5, 0, 0], axis: [0, 1, 0] },
};

/** What the level editor offers, by name. Each stands at the origin, at the height that rests it on the ground. */
export const PROP_PALETTE: [name: string, node: PrefabNode][] = [
  ["Ramp", grounded("ramp", [0, 0, 0], strip(kicker(14, 2.5), 10, PAINT.orange))],
  ["Goal", grounded("goal", [0, 0, 0], { Goal: {} })],
  ["Checkpoint", grounded("checkpoint", [0, 0, 0], { Checkpoint: {} })],
  ["Air ring", grounded("ring", [0, 25, 0], { Checkpoint: { shape: "ring", radius: 12 } })],
  ["Star", grounded("star", [0, 2, 0], { Pickup: { required: true } })],
  ["Wall", grounded("wall", [0, 1.5, 0], { ...box([10, 3, 1], PAINT.white), ...FIXED })],
  ["Platform", grounded("platform", [0, 1, 0], { ...box([12, 2, 12], PAINT.grey), ...FIXED })],
  ["Loop", grounded("loop", [0, 0, 0], loop(14.5, 11, PAINT.blue))],
  ["Crate", grounded("crate", [0, 0.6, 0], { ...box([1.2, 1.2, 1.2], PAINT.wood), ...loose(40) })],
  ["Barrel", grounded("barrel", [0, 0.8, 0], { ...column(0.6, 0.6, 1.6, PAINT.red), ...loose(40) })],
  ["Ball", grounded("ball", [0, 1.5, 0], { ...ball(1.5, PAINT.yellow), ...loose(30) })],
  ["Crate wall", pyramid("crates", [0, 0, 0], 3)],
  ["Target", grounded("target", [0, 4, 0], { ...column(0.5, 0.5, 8, PAINT.yellow), ...loose(60), Target: {} })],
  [
    "Lift",
    grounded("lift", [0, 0.1, 0], {
      ...box([10, 0.2, 10], PAINT.violet),
      Physics: {},
      Mover: { offset: [0, 8, 0], period: 10 },
    }),
  ],
  ["Door", grounded("door", [0, 1.6, 0], DOOR)],
  ["Attractor", grounded("attractor", [0, 8, 0], { Attractor: {} })],
  [
    "Bell",
    grounded("bell", [0, 2, 0], {
      ...ball(1, PAINT.yellow),
      Physics: { type: "fixed", sensor: true },
      Sound: { sound: "bell" },
    }),
  ],
  ["Sign", grounded("sign", [0, 4, 0], { Text: { size: 3 } })],
  ["Lamp", grounded("lamp", [0, 10, 0], { SpotLight: { intensity: 400 } })],
  ["Camera", grounded("camera", [0, 6, 0], { Camera: {} })],
  ["Group", grounded("group", [0, 0, 0], {})],
];
