import { PAINT } from "../../palette.js";
import { arrival, earthwork, mirrored, paved, put, road, row, site, wayIn } from "./site.js";

/** m from the bridge's deck to the gully's floor. */
const DEPTH = 20;
const APPROACH = { paving: "asphalt", bank: 1 };

export const PASS = site(
  "Pass",
  earthwork([0, -60], [20, 20]),
  earthwork([0, 0], [56, 164], { above: "previous", radius: 24, bank: 26 }),
  paved([0, 64], [26, 26], "asphalt", 13),
  earthwork([0, 0], [150, 12], { above: "previous", height: -DEPTH, bank: 18, paving: "gravel" }),
  road(
    [
      [0, -29],
      [0, -70],
    ],
    APPROACH,
  ),
  road(
    [
      [0, 29],
      [0, 56],
    ],
    APPROACH,
  ),
  wayIn(-70, -96, "asphalt"),
  arrival("Mountain pass", "mountain", "wind", [0, -62], 150),
  put("bridge", [[0, 0]], { y: DEPTH + 0.03 }),
  put("lamp", mirrored([6.5, -31], [6.5, 31])),
  put("barrier", mirrored([7.5, -43, -90], [7.5, 43, -90])),
  put("chalet", [
    [-20, 56, 90],
    [19, -58, -90],
  ]),
  put("mast", [[19, 48]]),
  put("flag", row(3, [-5, 79], 5), { paints: [PAINT.red, PAINT.white] }),
  put("bench", [[16, 68, 70]]),
  put("signpost", [[-8, -66]]),
);
