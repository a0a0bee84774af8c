import type { PrefabNode } from "../../level/prefab.js";
import { PAINT } from "../palette.js";
import { ball, box, column, FIXED, grounded, kicker, loop, loose, part, pyramid, strip } from "./nodes.js";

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

const TURF = "#7fb04c";
const PAVING = { dirt: "#c9a36f", gravel: "#b0a595", asphalt: "#50555e" };

/** A square of turf with some things on it. */
const onTurf = (...things: PrefabNode[]): PrefabNode =>
  grounded("turf", [0, 0, 0], {}, 0, [part("soil", [0, -0.5, 0], box([10, 1, 10], TURF)), ...things]);

function road(paving: keyof typeof PAVING, more: Record<string, unknown> = {}): [PrefabNode, PrefabNode] {
  const dashes = (paving === "asphalt" ? [-3.3, 0, 3.3] : []).map((z) =>
    part(`dash ${z}`, [0, 0.1, z], box([0.4, 0.1, 1.8], PAINT.white)),
  );
  const junction = more.join ? [part("junction", [0, 0, -3.5], box([10, 0.2, 3], PAVING.dirt))] : [];
  return [
    grounded("road", [0, 0, 0], { Road: { paving, width: 11, ...more } }),
    onTurf(part("way", [0, 0, 0], box([more.join ? 3 : 4.5, 0.22, 10], PAVING[paving])), ...dashes, ...junction),
  ];
}

const earthwork = (
  id: string,
  properties: Record<string, unknown>,
  ...things: PrefabNode[]
): [PrefabNode, PrefabNode] => [grounded(id, [0, 0, 0], { Earthwork: properties }), onTurf(...things)];

const RIM = [-1, 1].flatMap((side) => [
  part(`side ${side}`, [4 * side, 1, 0], box([2, 2, 10], TURF)),
  part(`end ${side}`, [0, 1, 4 * side], box([6, 2, 2], TURF)),
]);

/** What reshapes or names the ground. The ground cannot be pictured alone, so each has a model that stands for it. */
export const LAND_PALETTE: [name: string, node: PrefabNode, model?: PrefabNode][] = [
  ["Asphalt road", ...road("asphalt")],
  ["Gravel road", ...road("gravel")],
  ["Dirt road", ...road("dirt")],
  ["Road that joins", ...road("dirt", { join: true })],
  ["Level ground", ...earthwork("terrace", {}, part("top", [0, 0.4, 0], box([7, 0.8, 7], "#a5c765")))],
  ["Paved yard", ...earthwork("yard", { paving: "asphalt" }, part("top", [0, 0, 0], box([8, 0.3, 8], PAVING.asphalt)))],
  [
    "Mound",
    ...earthwork(
      "mound",
      { size: [16, 16], radius: 8, height: 6 },
      part("top", [0, 1.5, 0], column(2, 4.8, 3, "#a5c765")),
    ),
  ],
  [
    "Pit",
    ...earthwork(
      "pit",
      { size: [24, 24], radius: 12, height: -5, bank: 14, paving: "gravel" },
      ...RIM,
      part("floor", [0, 0, 0], box([6, 0.2, 6], PAVING.gravel)),
    ),
  ],
  ["Place", grounded("place", [0, 0, 0], { Place: {} })],
];
