import { PAINT } from "../../palette.js";
import { arc, arrival, clearing, put, site } from "./site.js";

export const WRECK = site(
  "Wreck",
  clearing(40),
  arrival("Wreck", "wreck", "deep", [-30, -16, 60], 80),
  put("wreck", [[0, 0, 20]]),
  put("treasure", [[-14, -2, -110]]),
  put("reef", [...arc(7, 33, 0, 55), [14, 10], [-14, -18]], { paints: ["#f06d9a", PAINT.orange, PAINT.violet] }),
  put("column", [[-22, 16]], { size: 0.8 }),
  put("buoy", [[14, -14]], { y: 0, paints: [PAINT.yellow] }),
);
