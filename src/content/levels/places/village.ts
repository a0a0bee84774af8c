import { PAINT } from "../../palette.js";
import { arrival, clearing, earthwork, mirrored, paved, put, road, row, site, wayIn } from "./site.js";

const LANE = { width: 6 };
const WALLS = ["#f0e2c4", "#f2c96b", "#e7b0a0", "#bcd9de"];

export const VILLAGE = site(
  "Village",
  clearing(92, { height: 2, bank: 42 }),
  paved([0, 0], [48, 44], "gravel", 10),
  paved([-52, 38], [34, 26], "dirt"),
  earthwork([56, 52], [20, 20], { radius: 10, height: 5, above: "previous", bank: 18 }),
  wayIn(-20, -104, "gravel"),
  road(
    [
      [22, 0],
      [50, 0],
      [74, 6],
      [80, 24],
    ],
    LANE,
  ),
  road(
    [
      [-22, 0],
      [-46, 0],
      [-56, 10],
      [-54, 28],
    ],
    LANE,
  ),
  arrival("Village", "house", "village", [0, -92], 190),
  put("church", [[0, 40, 180]]),
  put("windmill", [[56, 52, 195]], { size: 1.3 }),
  put("fountain", [[0, 2]]),
  put(
    "shop",
    [
      [-20, -29],
      [31, 15, -90],
    ],
    { paints: ["#f2c96b", "#e7b0a0"] },
  ),
  put("terrace", [
    [24, -29],
    [54, -12],
  ]),
  put(
    "townhouse",
    [
      [-31, 14, 90],
      [19, 30, 180],
      [-19, 30, 180],
      [31, -13, -90],
      [-31, -13, 90],
      [15, -47, -90],
    ],
    { paints: [PAINT.white, "#f6dfa8"] },
  ),
  put(
    "cottage",
    [
      [-16, -48, 90],
      [16, -64, -90],
      [48, 13, 180],
      [-48, -13],
    ],
    { paints: WALLS },
  ),
  put("thatched-house", [
    [-16, -66, 90],
    [-70, -6, 70],
    [40, -52, 30],
  ]),
  put(
    "garden",
    [
      [-9, -48, 90],
      [9, -64, -90],
      [-9.5, -66, 90],
      [48, 6.2, 180],
      [-48, -6.2],
    ],
    { paints: ["#f06d9a", PAINT.yellow, PAINT.violet] },
  ),
  put(
    "stall",
    [
      [-15, 12, 135],
      [-17, -10, 60],
      [16, -11, -60],
    ],
    { paints: [PAINT.red, PAINT.teal, PAINT.orange] },
  ),
  put("bench", mirrored([9, 18, 180])),
  put("crate", [
    [-19, 9],
    [19, -8, 20],
  ]),
  put("lamp", mirrored([6.5, -80], [6.5, -56], [6.5, -36], [21, 6], [5, 23], [12, -19])),
  put("signpost", [[8, -86]]),
  put("stone-wall", mirrored([13, 46, 90], [13, 58.4, 90], [6.2, 65.2])),
  put("hedge", [...row(2, [12, -76], 12.2), ...row(2, [-12, -76], -12.2)]),
  put(
    "fruit-tree",
    [
      ...row(3, [-36, -36], -13),
      ...row(2, [-36, -52], -13),
      [32, -66],
      [60, -34],
      [74, -22],
      [22, 52],
      [-22, 62],
      [8, 76],
      [-80, 14],
    ],
    { paints: ["#62ad4a", "#f4b6c8", "#7fb84a"] },
  ),
  put("barn", [[-50, 60, 180]]),
  put("silo", [
    [-64, 54],
    [-70, 46],
  ]),
  put("tractor", [[-44, 38, -120]]),
  put("bale", [
    [-62, 36],
    [-64, 39],
    [-61, 41],
    [-38, 47],
  ]),
  put("crops", [[-26, 76, 75]], { size: 0.7 }),
  put("crops", [[28, 72, 20]], { paints: ["#7fb84a"], size: 0.7 }),
  put("fence", [...row(4, [-72, 20, 90], 0, 6.3), ...row(3, [-33, 36, 90], 0, 6.3)]),
);
