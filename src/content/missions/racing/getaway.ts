import { grounded } from "../../levels/nodes.js";
import { HARBOUR } from "../../levels/places/harbour.js";
import { road, type Spot } from "../../levels/places/site.js";
import { without } from "../courses.js";
import {
  at,
  atLeast,
  atMost,
  bonusUnless,
  camera,
  goal,
  group,
  mission,
  overview,
  rival,
  start,
  trigger,
} from "../mission.js";
import { daylight } from "../work/dressing.js";
import { PATROL_CAR, SALOON } from "./machines.js";

const LOOT: Spot[] = [
  [-2, -32],
  [-54, -64],
  [60, -28],
];
const PATROLS: Spot[] = [
  [96, -46, -50],
  [-74, -18, 90],
  [98, -66, -20],
];

export const GETAWAY = mission({
  id: "getaway",
  name: "Getaway",
  rules: {
    goal: "Grab the three stars from the docks, and get out of the gate uncaught.",
    hint: "They catch you if you slow down beside them. Be faster than they are, and lose them round the warehouses.",
    budget: 40,
    medals: [24, 32, 60],
    limit: 90,
    suggests: SALOON.id,
  },
  machines: [SALOON, PATROL_CAR],
  nodes: [
    without(HARBOUR, "road"),
    at(
      "Harbour",
      group(
        "way out",
        road(
          [
            [0, -100],
            [0, -150],
          ],
          { paving: "asphalt", width: 12 },
        ),
      ),
      start([84, -30, -90]),
      group(
        "loot",
        LOOT.map(([x, z]) => grounded("star", [x, 1.5, z], { Pickup: { radius: 3.5, required: true } })),
      ),
      PATROLS.map((spot, i) =>
        rival(`patrol ${i + 1}`, spot, {
          name: `Patrol ${i + 1}`,
          machine: PATROL_CAR.id,
          task: "chase",
          trigger: "alarm",
          pace: 18,
          wreckedAt: 30,
        }),
      ),
      goal([0, -1, -120], { size: [18, 9, 8] }),
      camera([0, 14, -50]),
      overview([-14, 10, -34], [50, 8, -20]),
    ),
    trigger("alarm", {}, atLeast(2, "seconds")),
    trigger(
      "caught",
      { does: "lose", label: "Caught. Keep moving when they are close.", hold: 1.5 },
      atMost(11, "distance", { to: "rivals" }),
      atMost(3, "speed"),
      atLeast(2, "seconds"),
    ),
    bonusUnless("Never let a patrol car touch you", atLeast(1, "touching", { to: "rivals" })),
    daylight(18),
  ],
});
