import { createNode } from "../../../level/prefab.js";
import { grounded } from "../../levels/nodes.js";
import { put } from "../../levels/places/site.js";
import { STUNTS } from "../../levels/places/stunts.js";
import { PAINT } from "../../palette.js";
import { GUNS } from "../arms.js";
import { without } from "../courses.js";
import { at, atLeast, bonus, camera, group, mission, overview, start } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { STUNT_CAR } from "./machines.js";

export const STUNT_SHOW = mission({
  id: "stunt-show",
  name: "Stunt show",
  rules: {
    goal: "Score 1,500 points in a minute, with jumps, spins, stars and smashes.",
    hint: "A jump counts only if you land it. A Thruster that points sideways, on a key of its own, spins you in the air for 600.",
    budget: 40,
    medals: [20, 35, 60],
    limit: 60,
    bans: GUNS,
    suggests: STUNT_CAR.id,
  },
  machines: [STUNT_CAR],
  nodes: [
    without(STUNTS, "flats", "road"),
    at(
      "Stunts",
      start([0, -88]),
      group(
        "stars",
        [
          [0, 7.5, -6],
          [-30, 6.5, 4],
          [58, 6.5, -14],
          [0, 2, 70],
          [26, 2, -7],
        ].map(([x, y, z]) => grounded("star", [x, y, z], { Pickup: { radius: 3.5 } })),
      ),
      group("crowd", put("grandstand", [[-56, 44, 130]], { paints: [PAINT.teal] })),
      camera([18, 6, 0]),
      overview([-17, 10, -42], [6, 5, 4]),
    ),
    createNode("score", { Score: { needed: 1500, air: 150, flip: 600, smash: 25, pickup: 200 } }),
    bonus("Land a spin or a flip", atLeast(1, "flips")),
    daylight(17.3),
  ],
});
