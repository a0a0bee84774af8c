import { gates, grounded, type Profile } from "../../levels/nodes.js";
import { DEGREE, earthwork, mirrored, put, row } from "../../levels/places/site.js";
import { VILLAGE } from "../../levels/places/village.js";
import { PAINT } from "../../palette.js";
import { atLeast, atMost, bonusAtFinish, goal, group, mission, overview, standing, trigger, zone } from "../mission.js";
import { ramp } from "../pieces.js";
import { daylight } from "../work/dressing.js";
import { ENGINES } from "./bans.js";
import { GLIDER } from "./machines.js";

/** The foot of the launch, on a shoulder of the mountains, 1.8 km from the pad. */
const [X, Z] = [-1830, -150];

/** Gentle at the top, where a machine is set down, and level at the lip. */
const SLOPE: Profile = [
  [-70, 32],
  [-50, 29],
  [-45, 27.8],
  [-40, 25.9],
  [-35, 23.3],
  [-10, 8.5],
  [-5, 6],
  [0, 4.1],
  [5, 2.8],
  [10, 2],
];

const LAUNCH = [
  earthwork([X - 30, Z], [90, 50], { height: 230, above: "zero", bank: 26 }),
  put("chalet", [[X - 20, Z - 19]]),
  put("windsock", [[X + 6, Z + 16, 50]]),
  put("flag", row(3, [X - 6, Z - 14], 7), { paints: [PAINT.red, PAINT.yellow] }),
];

const WELCOME = [
  earthwork([-110, 0], [200, 50], { height: 11, above: "zero", bank: 24, radius: 20, paving: "dirt" }),
  put(
    "grandstand",
    [
      [-10, 48, 180],
      [26, 48, 180],
    ],
    { paints: [PAINT.red, PAINT.blue] },
  ),
  put("tent", [...row(4, [-40, -42], 18)], { paints: [PAINT.red, PAINT.yellow, PAINT.teal, PAINT.violet] }),
  put("flag", mirrored([52, 34], [52, -34]), { paints: [PAINT.yellow, PAINT.red] }),
  put("bale", row(12, [62, -14], 0, 2.5)),
  put("stall", row(2, [-44, 42, 180], 8), { paints: [PAINT.orange, PAINT.teal] }),
];

export const HOMECOMING = mission({
  id: "homecoming",
  name: "Homecoming",
  rules: {
    goal: "Glide from the mountains, over the lake, and land where you began.",
    hint: "Height is your only fuel, and more wing makes it last. Dive to spend what is left, and then brake.",
    budget: 30,
    medals: [96, 108, 120],
    limit: 120,
    bans: ENGINES,
    suggests: GLIDER.id,
  },
  machines: [GLIDER],
  nodes: [
    VILLAGE,
    daylight(17.2),
    group("launch", ...LAUNCH),
    grounded("slope", [X, 0, Z], ramp(SLOPE, 20, PAINT.wood), 90 * DEGREE),
    standing("spawn", [X - 60, Z, 90], { Spawn: {} }, 31),
    gates(
      [
        [-1050, 90, -110],
        [-420, 45, -30],
      ],
      38,
      [X, Z],
    ),
    goal([0, -1, 0], { size: [110, 7, 64], hold: 1 }),
    zone("pad", [0, 0], [24, 6, 24], { round: true }),
    group("welcome", ...WELCOME),
    overview([48, 15, 24], [-110, 12, -100]),
    trigger(
      "stopped",
      { does: "task", label: "Come to a stop", lasting: true },
      atMost(0.5, "speed"),
      atLeast(2, "checkpoints"),
    ),
    trigger(
      "stranded",
      { does: "lose", label: "You came down far from home.", hold: 2 },
      atMost(1, "speed"),
      atLeast(75, "distance", { zone: "pad" }),
      atMost(1800, "distance", { zone: "pad" }),
    ),
    bonusAtFinish("Come to rest on the pad", atLeast(1, "inside", { zone: "pad" })),
  ],
});
