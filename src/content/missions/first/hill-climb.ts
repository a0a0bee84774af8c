import { grounded, type Profile } from "../../levels/nodes.js";
import { mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { ramp } from "../pieces.js";
import { KART } from "../kart.js";
import { CLIMBER } from "./machines.js";

/** Seven steps that an ordinary wheel cannot mount, and then a steep bank. */
const TERRACES: Profile = [
  ...Array.from({ length: 7 }, (_, i): Profile => [
    [6.5 * i, 0.85 * i - 0.02],
    [6.5 * i + 0.1, 0.85 * (i + 1)],
  ]).flat(),
  [47, 5.95],
  [51, 7],
  [70, 18],
  [74, 19],
  [92, 19],
];

const STONE = "#c9bfa8";

export const HILL_CLIMB = mission({
  id: "hill-climb",
  name: "Hill climb",
  revision: 3,
  rules: {
    goal: "Climb the castle's terraces to the top.",
    hint: "Only large wheels can mount these steps. Take the small ones off with the Delete tool, and fit large ones from Wheels.",
    budget: 24,
    medals: [40, 55, 120],
    suggests: CLIMBER.id,
  },
  terrain: MEADOW,
  machines: [CLIMBER, KART],
  nodes: [
    start(),
    grounded("terraces", [0, 0, 20], ramp(TERRACES, 16, STONE, PAINT.red)),
    goal([0, 19, 103], { size: [16, 6, 14] }),
    grounded("left star", [5.6, 4, 36], { Pickup: { radius: 2.4 } }),
    grounded("right star", [-5.6, 7.4, 64], { Pickup: { radius: 2.4 } }),
    bonus("Collect both stars", atLeast(2, "pickups")),
    group(
      "castle",
      put("castle-tower", mirrored([16, 100]), { size: 1.3 }),
      put("castle-wall", mirrored([34, 100])),
      put("castle-tower", mirrored([50, 100])),
      put("keep", [[0, 132, 180]], { size: 1.5 }),
      put("flag", mirrored(...row(3, [11, 18], 0, 22)), { paints: [PAINT.red, PAINT.red, PAINT.yellow, PAINT.yellow] }),
      put("tent", mirrored([24, 40, -70], [30, 62, -100]), { paints: [PAINT.blue, PAINT.red, PAINT.yellow] }),
      put("catapult", [[-22, 22, 10]]),
    ),
    camera([30, 16, 60]),
    overview([22, 12, 6], [0, 10, 80]),
  ],
});
