import { cos, sin } from "../../../math/trig.js";
import { PAINT } from "../../palette.js";
import { arrival, clearing, DEGREE, mirrored, paved, put, road, row, site, wayIn } from "./site.js";

const walls = [90, 0, -90, 180].flatMap((heading) => {
  const [x, z] = [sin(heading * DEGREE), cos(heading * DEGREE)];
  return row(3, [32 * x - 18 * z, 32 * z + 18 * x, heading], 18 * z, -18 * x);
});
const [gate] = walls.splice(10, 1);

export const CASTLE = site(
  "Castle",
  clearing(60),
  paved([0, 0], [58, 58], "gravel"),
  // Apart from the rest, which may have to cut deep to get down the hill.
  road(
    [
      [0, -26],
      [0, -58],
    ],
    { width: 7, paving: "gravel", bank: 1 },
  ),
  wayIn(-58, -86, "gravel"),
  arrival("Castle", "castle", "ruin", [0, -60], 140),
  put("gatehouse", [gate]),
  put("castle-wall", walls),
  put("castle-tower", mirrored([32, 32], [32, -32])),
  put("keep", [[0, 14, 180]]),
  put("thatched-house", [[-23, 2, 90]]),
  put("stall", row(2, [24, -10, -90], 0, 8), { paints: [PAINT.blue, PAINT.yellow] }),
  put("tent", mirrored([17, -51], [27, -46]), { paints: [PAINT.red, PAINT.blue, PAINT.yellow] }),
  put("catapult", [[-14, -18, 160]]),
  put("flag", mirrored([11, -42]), { paints: [PAINT.red] }),
  put("barrel", [...row(3, [10, 8], 0, 1.4), [-11, -28], [12, -28]]),
  put("bale", row(3, [-24, -22], 0, 2.4)),
  put("lamp", mirrored([5, 2], [6, -50])),
);
