import { PAINT } from "../../palette.js";
import { arc, arrival, clearing, mirrored, put, row, site, wayIn } from "./site.js";

export const OASIS = site(
  "Oasis",
  clearing(60),
  wayIn(-34, -84),
  arrival("Oasis", "palm", "birds", [0, -56], 130),
  put("pool", [[0, 0]]),
  put("palm", [...arc(7, 23, 20), ...mirrored([9, -42, 40])]),
  put("palm", arc(6, 29, 40, 56), { size: 1.35 }),
  put(
    "adobe",
    arc(6, 44, -85, 34).map(([x, z, bearing]) => [x, z, bearing! + 180]),
    { paints: ["#f6e7cd", "#e7b08a"] },
  ),
  put("tent", mirrored([34, -24, -50]), { paints: [PAINT.red, PAINT.blue] }),
  put("stall", mirrored([17, -34, -70]), { paints: [PAINT.teal, PAINT.orange] }),
  put("crate", row(3, [21, -40], 1.6)),
  put("lamp", mirrored([7, -32])),
);
