import { PAINT } from "../../palette.js";
import { arrival, clearing, mirrored, paved, put, row, site, wayIn } from "./site.js";

export const BASE = site(
  "Base",
  clearing(70),
  paved([0, -12], [44, 44], "gravel", 22),
  wayIn(-30, -86, "gravel"),
  arrival("Moon base", "dome", "radio", [0, -60], 150),
  put("dome", [[0, 22, 180]], { size: 1.3 }),
  put("dome", mirrored([38, 22, 180]), { paints: [PAINT.teal, PAINT.blue] }),
  put("habitat", mirrored([20.5, 22, 90], [32, -8, 20])),
  put("solar-array", [...row(3, [-46, -24, 180], 0, -8), ...row(3, [-30, -32, 180], 0, -8)]),
  put("dish", [[-20, 50]]),
  put("rocket", [[40, -38]]),
  put("mast", [[22, 50]]),
  put("fuel-tank", row(2, [50, -12], 6)),
  put("container", [[16, -28, 30]], { paints: [PAINT.white] }),
  put("floodlight", mirrored([12, -42, -20])),
);
