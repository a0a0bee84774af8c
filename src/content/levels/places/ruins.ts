import { arrival, clearing, mirrored, put, row, site, wayIn } from "./site.js";

export const RUINS = site(
  "Ruins",
  clearing(74),
  wayIn(-20, -90),
  arrival("Ruins", "column", "wind", [0, -70], 150),
  put("temple", [[0, 4, 180]]),
  put("pyramid", [[0, 46, 180]]),
  put("pyramid", [[44, 30, 180]], { size: 0.5 }),
  put("obelisk", mirrored([11, -54])),
  put("column", mirrored(...row(3, [10, -42], 0, 10)).slice(1)),
  put("ruined-wall", [...mirrored([28, -44], [38, -28, 90]), [-36, 2, 70], [-44, 26, 200], [34, -2, -90]]),
  put("stone-block", [
    [11, -41, 30],
    [-22, -20, 70],
    [20, 8],
    [-28, 14, 20],
  ]),
  put("treasure", [[0, 21, 180]]),
  put("palm", [
    [-50, -12],
    [-54, -4, 120],
    [52, -20, 200],
  ]),
);
