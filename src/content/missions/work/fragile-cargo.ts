import { cos } from "../../../math/trig.js";
import { gates, grounded, type Profile } from "../../levels/nodes.js";
import { mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { ramp } from "../pieces.js";
import { crateLook, cuboid, daylight } from "./dressing.js";
import { FLATBED } from "./machines.js";

/** Two smooth humps, the second the higher. Speed turns them into jumps. */
const HUMPS: Profile = Array.from({ length: 49 }, (_, i) => [
  1.15 * i,
  (i < 24 ? 0.8 : 1.9) * (1 - cos((Math.PI * i) / 12)) - 0.02,
]);

const CRATE = {
  Physics: { colliders: [cuboid([1.2, 1.2, 1.2])], mass: 60, friction: 0.9 },
  Fragile: { limit: 2.5 },
};

const FARM = [
  put("barn", [[27, 14, -90]]),
  put("silo", row(2, [26, 31], 8)),
  put("tractor", [[14, 3, -30]]),
  put("bale", [...row(3, [-13, 6], 0, 2.6), [-15.5, 8], [15, 24, 30]]),
  put("thatched-house", [[-26, 16, 90]]),
  put("fence", mirrored(...row(9, [10, 21, 90], 0, 6.3))),
  put("crops", [[-30, 52, 90]]),
  put("crops", [[30, 62, 90]], { paints: ["#7fb84a"] }),
  put("windmill", [[20, 100, 200]], { size: 1.3 }),
  put("fruit-tree", [...row(3, [-28, 82], -4, 12), [6, 118], [10, 134]], { paints: ["#f4b6c8", "#62ad4a"] }),
];

const MARKET = [
  put("stall", [...row(3, [-28, 143, 180], 7), [-35, 130, 90]], { paints: [PAINT.red, PAINT.teal, PAINT.orange] }),
  put("shop", [[-22, 157, 180]], { paints: ["#f2c96b"] }),
  put("cottage", [[-4, 152, 200]]),
  put("townhouse", [[-42, 149, 140]]),
];

export const FRAGILE_CARGO = mission({
  id: "fragile-cargo",
  name: "Fragile cargo",
  revision: 2,
  rules: {
    goal: "Carry the crate of eggs over the humps to market, unbroken.",
    hint: "It is set down 2 m behind the middle of the pad, from 3 m up. Sides on the bed will keep it there.",
    budget: 50,
    medals: [16, 22, 60],
    suggests: FLATBED.id,
  },
  terrain: MEADOW,
  machines: [FLATBED],
  nodes: [
    start(),
    daylight(8),
    grounded("crate", [0, 3.1, -2], CRATE, 0, [crateLook("crate", 1.2)]),
    grounded("humps", [0, 0, 18], ramp(HUMPS, 14, PAINT.wood, PAINT.white)),
    gates(
      [
        [0, 0, 42],
        [-8, 0, 90],
      ],
      7,
    ),
    goal([-20, -1, 130], { size: [18, 8, 14], cargo: "crate" }),
    // Too high for a lorry, unless it jumps, which the eggs will not like.
    grounded("star", [-2, 11, 59.4], { Pickup: { radius: 2 } }),
    group("farm", ...FARM, ...MARKET),
    overview([-11, 12, -21], [3, 2, 45]),
    bonus("Reach the star high over the big hump", atLeast(1, "pickups")),
  ],
});
