import { gates, grounded } from "../../levels/nodes.js";
import { mirrored, put, road, row } from "../../levels/places/site.js";
import { VILLAGE } from "../../levels/places/village.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, mission, overview, start } from "../mission.js";
import { TWO_WHEELER } from "./machines.js";

export const FIRST_DRIVE = mission({
  id: "first-drive",
  name: "First drive",
  revision: 2,
  rules: {
    goal: "Drive through the arches to the farm.",
    hint: "A car needs front wheels too. Take a Steering wheel from Wheels, and put one on each side of the nose.",
    budget: 30,
    medals: [8, 12, 20],
    suggests: TWO_WHEELER.id,
  },
  machines: [TWO_WHEELER],
  nodes: [
    start(),
    gates(
      [
        [0, 0, 45],
        [12, 0, 95],
      ],
      9,
    ),
    goal([20, -1, 145], { size: [22, 8, 10] }),
    grounded("star", [9, 1.5, 72], { Pickup: {} }),
    bonus("Collect the star", atLeast(1, "pickups")),
    group(
      "farm",
      road(
        [
          [0, 12],
          [1, 45],
          [12, 95],
          [20, 145],
          [22, 168],
        ],
        { width: 11 },
      ),
      put("fence", mirrored(...row(4, [13, 16, 90], 0, 6.3))),
      put("hedge", [...row(3, [-12, 60, 103], 2.8, 12), ...row(3, [28, 100, 99], 2, 12.2)]),
      put(
        "fruit-tree",
        [
          [-22, 34],
          [-24, 62],
          [-16, 96],
          [26, 40],
          [30, 66],
          [-6, 128],
        ],
        { paints: ["#62ad4a", "#f4b6c8"] },
      ),
      put("crops", [[48, 84, 100]], { size: 0.8 }),
      put("bale", [
        [2, 140],
        [0, 143],
        [3, 145],
        [38, 152],
      ]),
      put(
        "flag",
        [
          [6, 148],
          [34, 143],
        ],
        { paints: [PAINT.red, PAINT.yellow] },
      ),
      put("tractor", [[-4, 156, 130]]),
      put("barn", [[24, 196, 185]]),
      put("silo", [[42, 190]]),
      put("windmill", [[-14, 182, 170]], { size: 1.3 }),
    ),
    VILLAGE,
    camera([22, 5, 80]),
    overview([-9, 10, 22], [14, 0, 120]),
  ],
});
