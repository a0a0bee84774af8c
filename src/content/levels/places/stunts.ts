import { PAINT } from "../../palette.js";
import { arc, arrival, clearing, mirrored, paved, put, row, site, wayIn } from "./site.js";

const BRIGHT = { paints: [PAINT.red, PAINT.yellow, PAINT.teal, PAINT.violet] };

export const STUNTS = site(
  "Stunts",
  clearing(94),
  paved([0, 0], [170, 170], "dirt", 85),
  wayIn(-80, -106),
  arrival("Stunt park", "ramp", "crowd", [0, -88], 190),
  put(
    "ramp",
    [
      [0, -24],
      [-30, -14],
      [58, 4, 180],
    ],
    { paints: [PAINT.orange, PAINT.violet, PAINT.blue] },
  ),
  put("hoop", [[0, -6]]),
  put("caravan", row(2, [0, -1, 90], 0, 4), BRIGHT),
  put("landing-ramp", [[0, 20]]),
  put(
    "skittle",
    [1, 2, 3, 4].flatMap((count) => row(count, [1.5 - 1.5 * count, 52 + 2.6 * count], 3)),
  ),
  put("flats", [[-38, 40, 180]], { paints: ["#e7b08a"] }),
  put("brick-wall", row(2, [26, -40], 0, 22)),
  put("greenhouse", [[26, 6]]),
  put("chimney", [[28, 40]]),
  put("water-tower", [[52, 44]]),
  put("barrel", [...row(4, [-44, 28], 4), ...row(3, [26.6, 36.5], 1.4), [48, 39], [49.5, 38.5]]),
  put(
    "domino",
    arc(12, 62, 236, 3.8).map(([x, z, bearing]) => [x, z, bearing! + 90]),
    BRIGHT,
  ),
  [3, 2, 1].flatMap((count, tier) => put("crate", row(count, [58.7 - 0.75 * count, -30], 1.5), { y: 1.4 * tier })),
  put("cone", mirrored(...row(4, [7, -68], 0, 9))),
  put("grandstand", [[-36, -64, 40]], { paints: [PAINT.orange] }),
  put("flag", arc(13, 89, 195, 27.5), BRIGHT),
  put("floodlight", mirrored([60, -54, -48], [14, -56, -20], [20, 80, -166])),
);
