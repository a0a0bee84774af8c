import { createNode } from "../../../level/prefab.js";
import { grounded, part } from "../../levels/nodes.js";
import { RUINS } from "../../levels/places/ruins.js";
import { DEGREE, mirrored, put } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, atMost, bonusUnless, group, mission, overview, start, trigger } from "../mission.js";
import { solidProp } from "../pieces.js";
import { daylight } from "./dressing.js";
import { PUSHER } from "./machines.js";

const LEAN = 55 * DEGREE;
/** m from its middle to the edge of its base, on which it rocks. */
const EDGE = 2;

const OBELISK = grounded("footing", [0, 0.45, -32], {}, 0, [
  createNode("lean", { Transform: { rotation: [-LEAN, 0, 0] } }, [
    part("obelisk", [0, 0, EDGE], {
      ...solidProp("obelisk", { mass: 1100, friction: 0.1, angularDamping: 0.8, asleep: true }, { boxes: 3 }),
      Joint: { type: "revolute", anchor: [0, 0, -EDGE], limits: [0, LEAN] },
    }),
  ]),
]);

export const LEANING_OBELISK = mission({
  id: "leaning-obelisk",
  name: "The leaning obelisk",
  rules: {
    goal: "Stand the obelisk upright again.",
    hint: "It is a lever: the higher up you push or pull, the less it takes.",
    budget: 30,
    medals: [12, 25, 90],
    suggests: PUSHER.id,
  },
  terrain: { landscape: "dunes" },
  machines: [PUSHER],
  nodes: [
    RUINS,
    daylight(16.8),
    at(
      "Ruins",
      start([0, -68]),
      OBELISK,
      group(
        "dig",
        put("tent", mirrored([21, -60]), { paints: [PAINT.white, PAINT.red] }),
        put("crate", [
          [16, -63, 20],
          [-16, -56],
          [-17.6, -56.4, 30],
        ]),
      ),
      overview([18, 7, -52], [-2, 6, -33]),
    ),
    trigger(
      "upright",
      { does: "task", label: "Its lean", gauge: true, lasting: true, hold: 1.5 },
      atMost(2, "tilt", { of: "obelisk" }),
    ),
    bonusUnless("Use a machine of under 1,200 kg", atLeast(1200, "weight")),
  ],
});
