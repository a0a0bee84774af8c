import { gates } from "../../levels/nodes.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonusUnless, group, mission, overview, start } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { ENGINES } from "./bans.js";

const AFLOAT = { y: 0 };

const SEASIDE = [
  put("lighthouse", [[70, -14]]),
  put("jetty", [[-10, 24]], AFLOAT),
  put("cottage", row(3, [-50, -32], 22), { paints: ["#bcd9de", "#f2c96b", "#e7b0a0"] }),
  put("tent", row(3, [14, -12], 13), { paints: [PAINT.red, PAINT.blue, PAINT.yellow] }),
  put("palm", [...row(4, [-66, -14], 13), [52, -22]], { size: 1.3 }),
  put(
    "sailboat",
    [
      [-24, 50, 10],
      [8, 54, -10],
      [64, 120],
      [-62, 135, 15],
    ],
    { ...AFLOAT, paints: [PAINT.red, PAINT.teal, PAINT.yellow] },
  ),
  put("fishing-boat", [[-66, 100]], { ...AFLOAT, paints: [PAINT.white] }),
  put(
    "buoy",
    [
      [14, 76],
      [40, 126],
      [-2, 140],
    ],
    { ...AFLOAT, paints: [PAINT.orange] },
  ),
];

export const REGATTA = mission({
  id: "regatta",
  name: "Regatta",
  rules: {
    goal: "Sail through the three arches with no engine.",
    hint: "Hold the throttle to haul in. The wind blows from the sea, so zigzag up to the second arch. A wide boat leans less.",
    budget: 30,
    medals: [56, 80, 180],
    bans: ENGINES,
    suggests: "sailboat",
  },
  nodes: [
    daylight(10),
    at(
      "Beach",
      start([-36, 88, 90]),
      gates(
        [
          [8, 0, 90],
          [22, 0, 132],
          [-34, 0, 112],
        ],
        13,
        [-36, 88],
      ),
      group("seaside", ...SEASIDE),
      overview([-8, 15, 176], [8, 4, 80]),
    ),
    bonusUnless("Never lean past 10°", atLeast(10, "tilt")),
  ],
});
