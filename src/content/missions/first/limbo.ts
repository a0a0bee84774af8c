import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { grounded, loose } from "../../levels/nodes.js";
import { put, road, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import {
  atLeast,
  atMost,
  bonusAtFinish,
  camera,
  goal,
  group,
  mission,
  overview,
  start,
  trigger,
  zone,
} from "../mission.js";
import { bevelled, slab } from "../pieces.js";
import { TALL_BOY } from "./machines.js";

/** m: a bar's thickness, and then how far along each one is, with the room under it. */
const BAR = 0.4;
const BARS = [
  [24, 4.6, PAINT.teal],
  [42, 3.6, PAINT.yellow],
  [60, 2.8, PAINT.red],
] as const;

/** A loose bar on two posts. `gap` is the m of room under it. */
function hurdle(id: string, [x, z]: [number, number], gap: number, color: string): PrefabNode[] {
  return [
    ...[6, -6].map((side) =>
      grounded(`post ${side} of ${id}`, [x + side, gap / 2, z], slab([1, gap, 1], PAINT.white, color)),
    ),
    grounded(id, [x, gap + BAR / 2, z], { ...bevelled([13.4, BAR, BAR], color), ...loose(15) }),
  ];
}

export const LIMBO = mission({
  id: "limbo",
  name: "Limbo",
  rules: {
    goal: "Pass under the three bars, and leave them up.",
    hint: "No mast will fit under them. Use the Delete tool on what is too tall.",
    budget: 20,
    medals: [9, 13, 25],
    suggests: TALL_BOY.id,
  },
  terrain: { landscape: "dunes", heightScale: 0.3 },
  machines: [TALL_BOY],
  nodes: [
    createNode("evening", { Daylight: { hour: 15.5 } }),
    start(),
    ...BARS.map(([z, gap, color], i) => [
      ...hurdle(`bar ${i + 1}`, [0, z], gap, color),
      grounded(`under ${i + 1}`, [0, 0, z], { Checkpoint: { radius: 5.5, shape: "none" } }),
    ]),
    goal([-5, -1, 104], { size: [26, 7, 8] }),
    trigger("bar down", { does: "lose", label: "You knocked a bar off." }, atLeast(1, "broken", { of: "bar *" })),
    hurdle("low bar", [-12, 86], 2.2, PAINT.violet),
    zone("ducking", [-12, 86], [11, 2.2, 2], { marker: "none" }),
    trigger("ducked", {}, atLeast(1, "inside", { zone: "ducking" })),
    bonusAtFinish(
      "Get under the violet bar too",
      atLeast(1, "fired", { of: "ducked" }),
      atMost(0, "broken", { of: "low bar" }),
    ),
    group(
      "camp",
      road(
        [
          [0, 10],
          [0, 104],
        ],
        { width: 10, paving: "gravel", bank: 4 },
      ),
      put("palm", [
        [13, 20],
        [-14, 34],
        [15, 46],
        [-14, 56],
        [13, 76],
        [-24, 92],
        [12, 110],
        [-22, 114],
      ]),
      put(
        "tent",
        [
          [24, 34, -80],
          [-25, 50, 95],
          [25, 62, -100],
        ],
        { paints: [PAINT.red, PAINT.teal, PAINT.orange] },
      ),
      put("column", [...row(3, [20, 90], 0, 8), ...row(2, [-28, 68], 0, 8)]),
      put("temple", [[0, 136, 180]]),
    ),
    camera([12, 3, 60]),
    overview([2, 9, 4], [-1, 0, 52]),
  ],
});
