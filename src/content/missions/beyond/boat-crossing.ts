import { gates, grounded, kicker, part } from "../../levels/nodes.js";
import { DEGREE, put, row } from "../../levels/places/site.js";
import { VILLAGE } from "../../levels/places/village.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, goal, group, mission, overview } from "../mission.js";
import { ramp } from "../pieces.js";
import { daylight } from "../work/dressing.js";

const AFLOAT = { y: 0 };

/** Its foot is under water, and its boards are wet. */
const SKI_JUMP = grounded(
  "ski jump",
  [-492, -1.6, -148],
  { ...ramp(kicker(22, 3.2), 12, PAINT.yellow), Physics: { type: "fixed", friction: 0.02 } },
  -100 * DEGREE,
  [part("star", [0, 6.6, 25], { Pickup: { radius: 2 } })],
);

const LAKE = [
  put("lighthouse", [[-425, -238]], { y: 1, size: 0.8 }),
  put(
    "sailboat",
    [
      [-318, -185, 40],
      [-372, -128, -60],
      [-470, -215, 110],
      [-560, -120, 20],
    ],
    { ...AFLOAT, paints: [PAINT.red, PAINT.slate, PAINT.teal] },
  ),
  put(
    "fishing-boat",
    [
      [-292, -108, -100],
      [-590, -200, 70],
    ],
    { ...AFLOAT, paints: [PAINT.blue, PAINT.red] },
  ),
  put(
    "buoy",
    [
      [-305, -124],
      [-298, -156],
      [-362, -192],
      [-432, -192],
      [-520, -190],
    ],
    { ...AFLOAT, paints: [PAINT.red, PAINT.green] },
  ),
  put(
    "jetty",
    [
      [-640, -180, 90],
      [-595, -180, 90],
    ],
    AFLOAT,
  ),
  put("chalet", row(3, [-692, -215, 90], 0, 34)),
  put("windmill", [[-715, -120, 100]], { size: 1.4 }),
];

export const BOAT_CROSSING = mission({
  id: "boat-crossing",
  name: "Boat crossing",
  revision: 2,
  rules: {
    goal: "Cross the lake by way of the arches.",
    hint: "Floats keep a boat straight, and screws drive it. A boat turns only while its screws are pushing.",
    budget: 24,
    medals: [29, 38, 90],
    suggests: "boat",
  },
  nodes: [
    grounded("spawn", [-270, 0, -130], { Spawn: {} }, -1.9),
    daylight(9),
    VILLAGE,
    gates(
      [
        [-330, 0, -150],
        [-400, 0, -200],
        [-470, 0, -150],
      ],
      12,
      [-270, -130],
    ),
    goal([-550, -2, -180], { size: [24, 9, 24] }),
    SKI_JUMP,
    group("lake", ...LAKE),
    overview([-278, 13, -122], [-400, 0, -182]),
    bonus("Take the star beyond the ski jump", atLeast(1, "pickups")),
  ],
});
