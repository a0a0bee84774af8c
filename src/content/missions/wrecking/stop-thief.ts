import { earthwork, put, road, row, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { route } from "../courses.js";
import {
  atLeast,
  atMost,
  bonusUnless,
  camera,
  group,
  MEADOW,
  mission,
  overview,
  rival,
  start,
  trigger,
  zone,
} from "../mission.js";
import { daylight } from "../work/dressing.js";
import { INTERCEPTOR, SWAG_VAN } from "./machines.js";

/** It winds, so that a chaser can cut across the fields and get ahead. */
const LANE: Spot[] = [
  [0, 10],
  [0, 46],
  [14, 84],
  [58, 100],
  [88, 134],
  [70, 176],
  [20, 190],
  [-10, 226],
  [10, 268],
  [60, 284],
  [104, 300],
];
const AIRSTRIP = LANE.at(-1)!;
const van = { of: "thief" };

export const STOP_THIEF = mission({
  id: "stop-thief",
  name: "Stop, thief!",
  rules: {
    goal: "Bring the van to a halt before it reaches the plane.",
    hint: "Cut across the fields, then ram it, pin it or shoot a wheel off. Stay beside it once it stops.",
    budget: 30,
    medals: [16, 24, 40],
    limit: 60,
    suggests: INTERCEPTOR.id,
  },
  terrain: MEADOW,
  machines: [INTERCEPTOR, SWAG_VAN],
  nodes: [
    start([0, -6]),
    route("lane", LANE.slice(1), { width: 8 }),
    rival("thief", LANE[1], {
      name: "Thief",
      machine: SWAG_VAN.id,
      task: "flee",
      route: "lane",
      pace: 14,
      wreckedAt: 15,
    }),
    zone("airstrip", AIRSTRIP, [24, 8, 24], { round: true }),
    trigger(
      "arrest",
      { does: "task", label: "Stop the van", hold: 1 },
      atMost(2, "speed", van),
      atMost(20, "distance", { to: "thief" }),
      atLeast(2, "seconds"),
    ),
    trigger(
      "escape",
      { does: "lose", label: "The thief reached the plane." },
      atLeast(1, "inside", { ...van, zone: "airstrip" }),
    ),
    bonusUnless("Do it without firing a shot", atLeast(1, "shots")),
    group(
      "country",
      earthwork([AIRSTRIP[0] + 24, AIRSTRIP[1] + 6], [80, 40], { paving: "gravel" }),
      road(LANE, { width: 10 }),
      put("shop", [[-15, 44, 90]], { paints: ["#f2c96b"] }),
      put(
        "townhouse",
        [
          [-15, 28, 90],
          [16, 34, -90],
        ],
        { paints: [PAINT.white, "#e7b0a0"] },
      ),
      put("cottage", [[-16, 62, 90]]),
      put("lamp", [...row(3, [-7.5, 18], 0, 18), [8, 22]]),
      put("crate", [
        [-7, 47, 20],
        [-7.5, 41],
      ]),
      put("stall", [[12, 50, -90]], { paints: [PAINT.red] }),
      put("windmill", [[4, 132, 170]], { size: 1.3 }),
      put("crops", [
        [44, 140, 20],
        [50, 234, -10],
      ]),
      put("barn", [[108, 176, -110]]),
      put("bale", [
        [30, 120],
        [36, 164],
        [28, 214],
        [76, 252],
        [20, 244],
      ]),
      put("hedge", row(3, [40, 82, -20], 12, 4.4)),
      put("plane", [[AIRSTRIP[0] + 24, AIRSTRIP[1] + 6, 80]], { paints: [PAINT.red] }),
      put("windsock", [[AIRSTRIP[0] + 10, AIRSTRIP[1] + 22]]),
    ),
    camera([50, 12, 120]),
    overview([5, 8, 22], [6, 2, 80]),
    daylight(7.5),
  ],
});
