import { grounded } from "../../levels/nodes.js";
import { earthwork, put, road, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { FLIGHT } from "../arms.js";
import { archesOver, race, route } from "../courses.js";
import { at, atLeast, atMost, bonus, camera, group, mission, overview, rival, start, trigger } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { DUCK } from "./machines.js";

/** Down the beach, out to the islet, round its lighthouse, and back up the beach. */
const COURSE: Spot[] = [
  [0, -50],
  [0, -20],
  [0, 20],
  [0, 62],
  [-4, 104],
  [-30, 126],
  [-56, 104],
  [-60, 60],
  [-60, 10],
  [-60, -30],
  [-60, -60],
];
const BRIGHT = { paints: [PAINT.red, PAINT.yellow, PAINT.teal] };
const SLIPWAY = { width: 22, bank: 4 };

export const SURF_AND_TURF = mission({
  id: "surf-and-turf",
  name: "Surf and turf",
  rules: {
    goal: "Beat the hovercraft round the lighthouse and back, by land and water.",
    hint: "The race is won in the water. Give the Duck more screws, or more push from the one that it has.",
    budget: 40,
    medals: [35, 38, 60],
    limit: 90,
    bans: FLIGHT,
    suggests: DUCK.id,
  },
  machines: [DUCK],
  nodes: [
    at(
      "Lake",
      group(
        "regatta",
        earthwork([-30, 116], [66, 32], { height: 0.8, above: "zero", radius: 16, bank: 40, paving: "dirt" }),
        road(
          [
            [0, -56],
            [0, 4],
          ],
          SLIPWAY,
        ),
        road(
          [
            [-60, -70],
            [-60, -12],
          ],
          SLIPWAY,
        ),
        put("lighthouse", [[-30, 106, 180]], { size: 0.7, paints: [PAINT.red] }),
        put(
          "tent",
          [
            [-22, -14],
            [-38, -16],
          ],
          BRIGHT,
        ),
        put("stall", [[-30, -30, 180]], BRIGHT),
        put(
          "flag",
          [
            [14, -20],
            [-14, -20],
            [-46, -30],
            [-74, -30],
          ],
          BRIGHT,
        ),
        [
          [16, 40],
          [-16, 40],
          [-44, 40],
          [-76, 40],
        ].map(([x, z]) => grounded("buoy", [x, 0, z], { Structure: { prop: "buoy" } })),
        grounded("boat", [34, 0, 78], { Structure: { prop: "sailboat" } }, 1),
        grounded("boat", [-96, 0, 96], { Structure: { prop: "fishing-boat" } }, 2),
      ),
      route("line", COURSE),
      start([6, -40]),
      rival("skimmer", [-7, -40], { name: "Skimmer", machine: "hovercraft", route: "line", pace: 8 }),
      archesOver(COURSE, [2, 5, 7, 9], 12),
      grounded("star", [-76, 1.5, 70], { Pickup: { radius: 4 } }),
      camera([-30, 8, 60]),
      overview([22, 12, -8], [-26, 0, 100]),
    ),
    race({ place: 1 }),
    trigger(
      "stalled",
      { does: "lose", label: "The hovercraft has gone without you." },
      atLeast(15, "seconds"),
      atMost(0, "checkpoints"),
    ),
    bonus("Swing wide for the star, and still win", atLeast(1, "pickups")),
    daylight(12),
  ],
});
