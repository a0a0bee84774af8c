import { createNode } from "../../../level/prefab.js";
import { curveThrough } from "../../../math/outline.js";
import { atan2, cos, sin } from "../../../math/trig.js";
import { PAINT } from "../../palette.js";
import { arrival, DEGREE, earthwork, paved, put, road, row, site, type Spot } from "./site.js";

/** From the start line, which is on the straight. */
export const LAP: Spot[] = [
  [100, -40],
  [100, 60],
  [100, 150],
  [75, 205],
  [22, 208],
  [0, 165],
  [12, 105],
  [-18, 62],
  [-62, 85],
  [-72, 150],
  [-104, 184],
  [-134, 145],
  [-130, 20],
  [-90, -42],
  [-32, -52],
  [-12, -98],
  [-58, -135],
  [-66, -185],
  [-20, -212],
  [55, -205],
  [94, -170],
  [100, -120],
];
export const WIDTH = 14;
/** m between the kerbs, and from the track's middle to a tyre wall. */
const [STEP, RUN_OFF] = [8, 21];
/** Radians in a step: a bend with kerbs, and one with a tyre wall too. */
const [BEND, CORNER] = [0.09, 0.13];

const curve = curveThrough(
  LAP.map(([x, z]) => ({ x, z })),
  true,
  STEP,
);
const kerbs: Spot[] = [];
const tyres: Spot[] = [];
for (let i = 1; i < curve.length - 1; i++) {
  const [before, { x, z }, after] = curve.slice(i - 1);
  const heading = atan2(after.x - before.x, after.z - before.z);
  const turn = 2 * sin(heading - atan2(x - before.x, z - before.z));
  const inside = (by: number): Spot => [
    x + Math.sign(turn) * by * cos(heading),
    z - Math.sign(turn) * by * sin(heading),
    heading / DEGREE + 90,
  ];
  if (Math.abs(turn) > BEND) kerbs.push(inside(WIDTH / 2 + 0.5));
  // The way in passes the last corner.
  if (Math.abs(turn) > CORNER && (x < 50 || z > 0)) tyres.push(inside(-RUN_OFF));
}

export const CIRCUIT = site(
  "Circuit",
  earthwork([0, 0], [320, 490], { radius: 50, bank: 40 }),
  paved([122, -40], [32, 150], "asphalt"),
  createNode("track", {
    Road: { points: LAP, closed: true, width: WIDTH, paving: "asphalt", lines: "edges" },
    Lap: {},
  }),
  road(
    [
      [120, -112],
      [122, -190],
      [100, -240],
      [90, -270],
    ],
    { join: true, paving: "asphalt" },
  ),
  arrival("Race circuit", "flag", "crowd", [100, -76], 330),
  put("gantry", [LAP[0]]),
  put("kerb", kerbs),
  put("tyre-wall", tyres),
  put("barrier", [...row(10, [87, -110, 90], 0, 20.2), ...row(5, [113, 50, -90], 0, 20.2)]),
  put("grandstand", [...row(3, [76, -66, 90], 0, 36), [-98, 70, -90]], { paints: [PAINT.blue, PAINT.red] }),
  put("pits", row(2, [134, -56, -90], 0, 34)),
  put("control-tower", [[134, 8, -90]]),
  put("floodlight", [
    ...row(4, [66, -100, 90], 0, 84),
    [142, -90, -90],
    [-100, 130],
    [-40, -170, -90],
    [-60, -20, 180],
  ]),
  put(
    "billboard",
    [
      [92, 232, 200],
      [-104, 216, 180],
      [-96, -190, 70],
    ],
    { paints: [PAINT.red, PAINT.blue] },
  ),
  put("flag", row(6, [116, 46], 0, 18), { paints: [PAINT.red, PAINT.yellow, PAINT.teal] }),
  put("caravan", row(3, [148, -50, 80], 0, 12), { paints: [PAINT.red, PAINT.teal] }),
  put("tyre", row(4, [126, -80], 1.8)),
  put("cone", row(5, [112, -100], 0, 8)),
  put(
    "fruit-tree",
    [
      [50, 150],
      [56, 120],
      [44, 60],
      [30, 10],
      [-70, 10],
      [-86, 26],
      [30, -120],
      [44, -150],
      [10, -160],
      [-110, -100],
      [-126, -140],
      [-36, 150],
      [-40, 200],
    ],
    { size: 1.6 },
  ),
);
