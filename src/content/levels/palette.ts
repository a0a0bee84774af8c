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

const IN_ZONE = { Zone: {}, Trigger: {}, When: { measure: "inside" } };
const OVAL = [
  [0, 0],
  [0, 40],
  [25, 65],
  [50, 40],
  [50, -40],
  [25, -65],
  [0, -40],
];

/** What makes a level a mission. Each works as it is placed, but for a route, which is then drawn. */
export const RULE_PALETTE: [name: string, node: PrefabNode][] = [
  ["Rival", grounded("rival", [0, 0, 0], { Rival: {} })],
  ["Route", grounded("route", [0, 0, 0], { Route: {} })],
  ["Race", grounded("race", [0, 0, 0], { Race: {} })],
  ["Timed lap", grounded("lap", [0, 0, 0], { Road: { points: OVAL, closed: true, paving: "asphalt" }, Lap: {} })],
  ["Arena", grounded("arena", [0, 0, 0], { Arena: { round: true } })],
  ["Zone", grounded("zone", [0, 0, 0], { Zone: {} })],
  ["Trigger", grounded("trigger", [0, 0, 0], IN_ZONE)],
  ["Task", grounded("task", [0, 0, 0], { ...IN_ZONE, Trigger: { does: "task", label: "Visit the zone" } })],
  [
    "Cargo bay",
    grounded("bay", [0, 0, 0], { Goal: { cargo: "cargo", size: [8, 4, 8], hold: 1 } }, 0, [
      grounded("cargo", [0, 0.8, -14], { ...box([1.6, 1.6, 1.6], PAINT.wood), ...loose(40) }),
    ]),
  ],
  [
    "Crate that appears",
    grounded("cue", [0, 0, 0], IN_ZONE, 0, [
      grounded("surprise", [0, 8, 16], {
        ...box([2, 2, 2], PAINT.wood),
        Physics: { mass: 40 },
        Appears: { trigger: "cue" },
      }),
    ]),
  ],
  [
    "Mover",
    grounded("mover", [0, 1.5, 0], {
      ...box([8, 3, 1], PAINT.violet),
      Physics: {},
      Mover: { offset: [12, 0, 0], period: 8 },
    }),
  ],
  ["Score", grounded("score", [0, 0, 0], { Score: { needed: 100, air: 20, flip: 50, smash: 5, pickup: 10 } })],
  ["Overview", grounded("overview", [0, 10, 0], { Overview: {} })],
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
