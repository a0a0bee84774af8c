import { arc, earthwork, put, road, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { around, route } from "../courses.js";
import {
  atLeast,
  atMost,
  bonusAtFinish,
  camera,
  group,
  mission,
  overview,
  rival,
  start,
  trigger,
  zone,
} from "../mission.js";
import { daylight } from "../work/dressing.js";
import { ESCORT, RAIDER } from "./machines.js";

const TRAIL: Spot[] = [
  [0, 0],
  [0, 50],
  [14, 100],
  [6, 150],
  [-8, 200],
  [-8, 240],
];
/** Where each waits, and the s after which it sets off. */
const AMBUSHES: [Spot, number][] = [
  [[26, 116, -165], 2],
  [[-42, 176, 150], 10],
  [[30, 222, -160], 17],
];
const truck = { of: "truck" };

export const CONVOY = mission({
  id: "convoy",
  name: "Convoy",
  rules: {
    goal: "See the truck safely to the oasis, past three raiders.",
    hint: "They want the truck, not you. Drive ahead, and shoot or ram each one before it gets there.",
    budget: 40,
    medals: [36, 40, 50],
    par: 15,
    limit: 50,
    suggests: ESCORT.id,
  },
  terrain: { landscape: "dunes", heightScale: 0.2, roughness: 0.2 },
  machines: [ESCORT, RAIDER],
  nodes: [
    start([9, 18]),
    route("trail", TRAIL, { width: 6 }),
    rival("truck", [0, 8], {
      name: "Truck",
      machine: "truck",
      paint: PAINT.teal,
      task: "follow",
      route: "trail",
      pace: 8,
      wreckedAt: 15,
    }),
    AMBUSHES.flatMap(([spot, seconds], i) => [
      trigger(`ambush ${i + 1}`, {}, atLeast(seconds, "seconds")),
      rival(`raider ${i + 1}`, spot, {
        name: `Raider ${i + 1}`,
        machine: RAIDER.id,
        task: "ram",
        target: "truck",
        trigger: `ambush ${i + 1}`,
        pace: 14,
        wreckedAt: 12,
      }),
    ]),
    zone("market", [-8, 222], [26, 8, 26], { round: true }),
    trigger(
      "arrival",
      { does: "task", label: "Truck at the oasis" },
      atLeast(1, "inside", { ...truck, zone: "market" }),
    ),
    trigger("wrecked", { does: "lose", label: "The raiders wrecked the truck." }, atLeast(1, "broken", truck)),
    bonusAtFinish("Deliver the truck without a scratch", atMost(0, "damage", truck)),
    around(
      "oasis",
      [-8, 272],
      group(
        "town",
        earthwork([0, -10], [110, 110], { radius: 55 }),
        put("pool", [[0, 0]]),
        put("palm", arc(8, 26, 20), { size: 1.3 }),
        put("adobe", arc(6, 42, -100, 40), { paints: ["#f6e7cd", "#e7b08a"] }),
        put(
          "tent",
          [
            [-24, -40, 60],
            [24, -34, -60],
          ],
          { paints: [PAINT.red, PAINT.blue] },
        ),
      ),
    ),
    group(
      "desert",
      road(TRAIL, { width: 10 }),
      put("ruined-wall", [
        [38, 112, 60],
        [-52, 168, -50],
        [-20, 60, 80],
      ]),
      put("column", [
        [-14, 34],
        [-14, 46],
        [24, 62],
        [-10, 112],
        [26, 160],
      ]),
      put("obelisk", [[-14, 20]]),
      put(
        "pyramid",
        [
          [-84, 130, 20],
          [96, 210],
        ],
        { size: 1.3 },
      ),
      put("palm", [
        [20, 4],
        [-20, 4, 90],
        [28, 40, 200],
      ]),
    ),
    camera([30, 12, 130]),
    overview([-9, 9, -12], [6, 2, 60]),
    daylight(9),
  ],
});
