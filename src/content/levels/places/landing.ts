import { PAINT } from "../../palette.js";
import { arc, arrival, clearing, put, site, wayIn } from "./site.js";

export const LANDING = site(
  "Landing",
  clearing(40),
  wayIn(-24, -84, "gravel"),
  arrival("Landing site", "lander", "radio", [0, -34], 90),
  put("lander", [[0, 4, 180]], { size: 1.4 }),
  put("flag", [[-12, -6]], { paints: [PAINT.red], size: 0.7 }),
  put("solar-array", [[18, 8, 200]], { size: 0.6 }),
  put("dish", [[-18, 14]], { size: 0.5 }),
  put("barrel", [
    [10, -6, 20],
    [12, -4.5],
  ]),
  put("buoy", arc(8, 30, 22.5), { paints: [PAINT.orange], size: 0.6 }),
);
