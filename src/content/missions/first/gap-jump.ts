import { grounded, kicker } from "../../levels/nodes.js";
import { earthwork, mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusUnless, camera, goal, group, mission, overview, start } from "../mission.js";
import { ramp, slab } from "../pieces.js";
import { JUMPER } from "./machines.js";

const PAINTS = [PAINT.red, PAINT.yellow, PAINT.teal, PAINT.white, PAINT.blue];

export const GAP_JUMP = mission({
  id: "gap-jump",
  name: "Gap jump",
  revision: 2,
  rules: {
    goal: "Jump the caravans, and make it as far as the platform.",
    hint: "Wheels alone are not fast enough. Bolt a Booster from Machinery to the tail. The throttle fires it.",
    budget: 20,
    medals: [9, 12, 25],
    suggests: JUMPER.id,
  },
  terrain: { landscape: "flat" },
  machines: [JUMPER],
  nodes: [
    start(),
    grounded("ramp", [0, 0, 170], ramp(kicker(50, 9), 18, PAINT.orange)),
    grounded("platform", [0, 4, 400], slab([50, 8, 100], PAINT.teal)),
    goal([0, 8, 400], { size: [50, 26, 100] }),
    bonusUnless("Skim them: stay under 25 m", atLeast(25, "height")),
    group(
      "show",
      earthwork([0, 90], [18, 160], { paving: "asphalt", bank: 2, radius: 2 }),
      put("caravan", row(14, [0, 236, 90], 0, 8), { paints: PAINTS }),
      put("flag", mirrored(...row(5, [13, 30], 0, 32)), { paints: PAINTS }),
      put("grandstand", mirrored([42, 250, -90], [42, 300, -90]), { paints: [PAINT.red, PAINT.blue] }),
      put("floodlight", mirrored([30, 222, -60], [32, 335, -120])),
      put("billboard", mirrored([22, 60, 200], [24, 140, 200]), { paints: PAINTS }),
    ),
    camera([45, 14, 270]),
    overview([20, 22, 172], [-4, 4, 290]),
  ],
});
