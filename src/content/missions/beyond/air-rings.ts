import { gates, grounded } from "../../levels/nodes.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, group, MEADOW, mission, overview, start } from "../mission.js";
import { daylight } from "../work/dressing.js";

const AIRSTRIP = [
  put("hangar", row(2, [-46, 20, 90], 0, 32), { paints: ["#5d9a8f", "#d9875f"] }),
  put("control-tower", [[42, 70, -90]]),
  put(
    "plane",
    [
      [36, 26, -60],
      [-34, 84, 120],
    ],
    { paints: [PAINT.yellow, PAINT.blue] },
  ),
  put("windsock", [[24, 100, 50]]),
  put("cone", [...row(6, [14, 20], 0, 20), ...row(6, [-14, 20], 0, 20)]),
];

/** Under the rings, to judge height and speed by. */
const FARMS = [
  put("silo", row(2, [44, 270], 0, 9)),
  put(
    "chimney",
    [
      [-580, 1024],
      [-580, 972],
    ],
    { size: 2.1 },
  ),
  put("warehouse", [[-580, 1044]]),
  put("barn", [[62, 276, 200]]),
  put(
    "crops",
    [
      [70, 312, 20],
      [-40, 400, 10],
      [-44, 436, 10],
    ],
    { paints: ["#e3c35a", "#7fb84a"] },
  ),
  put(
    "windmill",
    [
      [38, 440, 200],
      [-250, 900, 140],
      [-740, 1020, 100],
    ],
    { size: 1.5 },
  ),
  put("church", [[-8, 690, 180]]),
  put("cottage", [
    [-34, 660, 120],
    [18, 662, 220],
    [20, 414, 200],
  ]),
  put("water-tower", [[-440, 1030]], { size: 1.5 }),
];

export const AIR_RINGS = mission({
  id: "air-rings",
  name: "Air rings",
  revision: 2,
  rules: {
    goal: "Take off and fly through the five rings.",
    hint: "Give it full throttle, and pull the nose up (↓). Bank to turn, and ease the stick.",
    budget: 30,
    medals: [40, 52, 120],
    suggests: "plane",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    daylight(7.5),
    gates(
      [
        [0, 45, 420],
        [-40, 65, 680],
        [-190, 70, 900],
        [-430, 60, 1000],
        [-700, 60, 980],
      ],
      20,
    ),
    grounded("star", [-580, 46, 998], { Pickup: { radius: 6 } }),
    group("country", ...AIRSTRIP, ...FARMS),
    overview([16, 46, 345], [-14, 42, 520]),
    bonus("Take the star between the chimneys", atLeast(1, "pickups")),
  ],
});
