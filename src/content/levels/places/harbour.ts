import { PAINT } from "../../palette.js";
import { arrival, earthwork, mirrored, put, row, site, wayIn } from "./site.js";

/** m above the water. */
const QUAY = 3;
const AFLOAT = { y: 0 };

export const HARBOUR = site(
  "Harbour",
  earthwork([0, -54], [208, 100], { height: QUAY, above: "zero", bank: 34, paving: "asphalt" }),
  earthwork([0, 57], [180, 120], { height: -6, above: "zero", bank: 3, radius: 1 }),
  wayIn(-100, -126, "asphalt"),
  arrival("Harbour", "anchor", "harbour", [0, -84], 200),
  put("quay", [...row(5, [-80, -6], 40), ...mirrored(...row(2, [94, 20, -90], 0, 40))], { y: QUAY }),
  put(
    "lighthouse",
    [
      [94, 74, 180],
      [-94, 74, 180],
    ],
    { y: QUAY, size: 0.55, paints: [PAINT.red, PAINT.green] },
  ),
  put(
    "crane",
    [
      [14, -14],
      [44, -14],
    ],
    { paints: [PAINT.yellow, PAINT.orange] },
  ),
  put("freighter", [[30, 9.5, -90]], AFLOAT),
  put(
    "fishing-boat",
    [
      [-36, 4, 90],
      [-62, 4, -90],
      [-83, 30],
    ],
    { ...AFLOAT, paints: [PAINT.blue, PAINT.red, PAINT.teal] },
  ),
  put(
    "sailboat",
    [
      [-84, 52],
      [-40, 46, 50],
      [84, 50, 180],
    ],
    { ...AFLOAT, paints: [PAINT.red, PAINT.slate] },
  ),
  put("buoy", mirrored([36, 100], [36, 150]), { ...AFLOAT, paints: [PAINT.red, PAINT.green] }),
  put("containers", [...row(3, [36, -44], 20), ...row(3, [30, -66, 180], 20), [84, -88, 90]], {
    paints: [PAINT.teal, PAINT.green, PAINT.white],
  }),
  put(
    "container",
    [
      [16, -38, 70],
      [72, -22, 100],
    ],
    { paints: [PAINT.red, PAINT.blue] },
  ),
  put(
    "warehouse",
    [
      [-34, -44],
      [-74, -44],
      [-54, -86],
    ],
    { paints: ["#5d86a8", "#5d9a8f"] },
  ),
  put("cabin", [[14, -94, -90]]),
  put("water-tower", [[-88, -84]]),
  put("floodlight", mirrored([96, -20, -60], [14, -60])),
  put("lamp", row(4, [-80, -14], 22)),
  put("crate", [...row(3, [-44, -22], 1.6), ...row(2, [-66, -26, 20], 2)]),
  put("barrel", row(3, [-22, -30], 1.4)),
);
