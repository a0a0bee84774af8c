import { PAINT } from "../../palette.js";
import { arrival, earthwork, paved, put, road, row, site } from "./site.js";

export const AIRFIELD = site(
  "Airfield",
  earthwork([0, 0], [160, 700], { radius: 30, bank: 40 }),
  paved([30, 0], [36, 640], "asphalt", 1),
  paved([-42, -225], [68, 150], "asphalt"),
  paved([0, -285], [40, 16], "asphalt", 1),
  paved([0, -165], [40, 16], "asphalt", 1),
  road(
    [
      [-24, -296],
      [-24, -366],
    ],
    { join: true, paving: "asphalt" },
  ),
  arrival("Airfield", "plane", "airfield", [30, -312], 380),
  put("runway", [[30, 0]]),
  put("hangar", row(3, [-62, -250, 90], 0, 32), { paints: ["#5d9a8f", "#d9875f"] }),
  put(
    "plane",
    [
      [-28, -244, 120],
      [-58, -218, 90],
      [-26, -196, 70],
    ],
    { paints: [PAINT.red, PAINT.yellow, PAINT.blue] },
  ),
  put("control-tower", [[-14, -136, 90]]),
  put("cabin", [[-30, -138, 180]]),
  put("fuel-tank", row(2, [-66, -284], 6)),
  put("barrel", row(3, [-54, -282], 0, 1.4)),
  put("windsock", [
    [60, -255, 50],
    [60, 240, 50],
  ]),
  put("mast", [[-62, -130]]),
  put("floodlight", [
    [-72, -270, 90],
    [-72, -160, 90],
  ]),
  put("cone", row(6, [-11, -262], 0, 15)),
  put("fence", [...row(6, [-66, -310], 6.3), ...row(3, [-14, -310], 6.3)]),
);
