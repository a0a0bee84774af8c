import { createNode, type PrefabNode } from "../../level/prefab.js";
import type { Triple } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { box, column, FIXED, grounded, kicker, loop, part, strip } from "./nodes.js";

/** Rows of one, two, three and four: each is its row, and its place from the middle of that. */
const TRIANGLE = [0, 1, 2, 3].flatMap((row) => Array.from({ length: row + 1 }, (_, i) => [row, i - row / 2]));

/** What stands round the pad in every sandbox. */
export const YARD: PrefabNode[] = [
  grounded("big ramp", [-22, 0, 48], strip(kicker(18, 3.6), 11, PAINT.orange)),
  grounded("table top", [24, 0, 24], strip([...kicker(14, 2.4), [26, 2.38], [46, -0.02]], 10, PAINT.teal)),
  grounded("small ramp", [-38, 0, -34], strip(kicker(10, 1.5), 9, PAINT.yellow), -2.2),
  grounded(
    "crates",
    [-19, 0, -38],
    {},
    0.4,
    TRIANGLE.map(([row, x], i) =>
      part(`crate ${i + 1}`, [1.5 * x, 1.4 * (3 - row), 0], { Structure: { prop: "crate" } }),
    ),
  ),
  grounded(
    "pins",
    [30, 0, -30],
    {},
    2.35,
    TRIANGLE.map(([row, x], i) => part(`pin ${i + 1}`, [2.6 * x, 0, 2.4 * row], { Structure: { prop: "skittle" } })),
  ),
  grounded("beach ball", [-34, 0, 20], { Structure: { prop: "beach-ball" } }),
];

function atLandmark(
  id: string,
  landmark: string,
  position: Triple,
  components: Record<string, Record<string, unknown>>,
  children?: PrefabNode[],
): PrefabNode {
  return createNode(id, { Transform: { position }, Grounded: { landmark }, ...components }, children);
}

function flag(landmark: string, color: string): PrefabNode {
  const parts = [
    part(`${landmark} pole`, [0, 6, 0], column(0.15, 0.2, 14, PAINT.white)),
    part(`${landmark} cloth`, [2.4, 11.4, 0], box([4.5, 2.8, 0.08], color)),
  ];
  return atLandmark(`${landmark} flag`, landmark, [10, 0, 4], FIXED, parts);
}

const STARS: Triple[] = [
  [-22, 9, 92],
  [24, 4, 44],
  [-38, 2, -170],
  [-420, 1.5, -170],
  [420, 2, 60],
  [0, 90, 300],
];

/** The island's own: a loop, landmarks at the ends of its roads, and ten stars to find. */
export const ISLAND_SIGHTS: PrefabNode[] = [
  grounded("loop", [56, 0, 0], loop(14.5, 11, PAINT.blue), Math.PI),
  atLandmark("lighthouse", "Beach", [22, 0, -14], { Structure: { prop: "lighthouse" } }),
  atLandmark("jetty", "Lake", [-14, 0, 26], { Structure: { prop: "jetty" } }),
  flag("Hilltop", PAINT.yellow),
  flag("Summit", PAINT.red),
  ...STARS.map((at, i) => grounded(`star ${i + 1}`, at, { Pickup: {} })),
  ...["Beach", "Hilltop", "Summit"].map((landmark) =>
    atLandmark(`${landmark} star`, landmark, [0, 2, 9], { Pickup: {} }),
  ),
  grounded("loop star", [53, 26.5, 0], { Pickup: {} }),
];
