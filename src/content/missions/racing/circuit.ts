import { gates, grounded } from "../../levels/nodes.js";
import { mirrored, put, row, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, mission, overview, start } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { SAND_FLEA } from "./machines.js";

const AWNINGS = { paints: [PAINT.red, PAINT.teal, PAINT.yellow] };
/** Each is wide of the quickest line, between two columns that stand along X. */
const STARS: Spot[] = [
  [-12, 108],
  [-158, 98],
  [-112, -44],
];

export const CIRCUIT = mission({
  id: "circuit",
  name: "Dune circuit",
  revision: 2,
  rules: {
    goal: "One lap of the dunes, with only 10 blocks.",
    hint: "Sand is slippery, so ease off before each turn. For gold, raise the wheels' top speed.",
    budget: 10,
    medals: [42, 52, 80],
    suggests: SAND_FLEA.id,
  },
  terrain: { landscape: "dunes", heightScale: 0.25, roughness: 0.2 },
  machines: [SAND_FLEA],
  nodes: [
    start(),
    ...gates(
      [
        [0, 0, 70],
        [-45, 0, 135],
        [-120, 0, 130],
        [-150, 0, 55],
        [-115, 0, -10],
        [-125, 0, -80],
        [-60, 0, -110],
        [-5, 0, -65],
      ],
      11,
    ),
    goal([0, 0, -16], { size: [22, 6, 4] }),
    camera([-70, 14, 30]),
    overview([26, 20, -44], [-40, 4, 40]),
    STARS.map(([x, z], i) => grounded(`star ${i + 1}`, [x, 1.5, z], { Pickup: {} })),
    bonus("Collect the three stars between the columns", atLeast(3, "pickups")),
    daylight(16.5),
    group(
      "desert",
      put(
        "column",
        STARS.flatMap(([x, z]) => row(2, [x - 8, z], 16)),
      ),
      put("pyramid", [[-72, 62, 160]], { size: 1.3 }),
      put("pyramid", [[-68, -52, 160]], { size: 0.7 }),
      put("temple", [[-84, 184, 180]]),
      put("obelisk", mirrored([16, -16])),
      put("ruined-wall", [
        [-172, 50, 90],
        [-146, -92, 40],
        [-52, -132],
        [-138, 150, -40],
      ]),
      put("tent", [...row(3, [-30, -20, 90], -2, 15), [28, 44, -80]], AWNINGS),
      put("stall", row(2, [20, 4, -90], 0, 12), AWNINGS),
      put("flag", mirrored(...row(3, [14, 8], 0, 20)), AWNINGS),
      put(
        "palm",
        [
          [-24, 30],
          [-32, 42, 100],
          [-42, -8, 200],
          [26, 62],
          [24, 84, 70],
          [-176, 76],
          [-94, -10, 40],
          [14, -84],
        ],
        { size: 1.3 },
      ),
    ),
  ],
});
