import { createNode } from "../../../level/prefab.js";
import { grounded } from "../../levels/nodes.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, atMost, bonus, camera, goal, group, MEADOW, mission, overview, trigger } from "../mission.js";
import { slab } from "../pieces.js";
import { fairAlong } from "./fair.js";
import { DIVER } from "./machines.js";

/** m */
const HEIGHT = 70;
const STOREYS = 5;
const STOREY = (HEIGHT - 1) / STOREYS;

export const HIGH_DIVE = mission({
  id: "high-dive",
  name: "High dive",
  rules: {
    goal: "Drive off the board, and land in the fair at under 65 km/h.",
    hint: "It takes a Parachute, from Air and water, behind the seat. Open it (/) once you are over the edge.",
    budget: 20,
    medals: [16, 24, 60],
    repairs: false,
    suggests: DIVER.id,
  },
  terrain: MEADOW,
  machines: [DIVER],
  nodes: [
    createNode("afternoon", { Daylight: { hour: 16 } }),
    grounded("spawn", [0, HEIGHT + 1, -14], { Spawn: {} }),
    grounded("board", [0, HEIGHT - 0.5, -6], slab([14, 1, 36], PAINT.teal)),
    group(
      "tower",
      Array.from({ length: STOREYS }, (_, i) =>
        grounded(
          "storey",
          [0, STOREY * (i + 0.5), -14],
          slab([14 - i, STOREY, 14 - i], i % 2 ? PAINT.white : PAINT.red, PAINT.slate),
        ),
      ),
    ),
    goal([0, -1, 50], { size: [44, 5, 70], hold: 1 }),
    trigger(
      "too fast",
      { does: "lose", label: "You came down too fast." },
      atLeast(2, "height"),
      atMost(3, "height"),
      atLeast(18, "speed"),
    ),
    grounded("star", [0, 34, 50], { Pickup: { radius: 7 } }),
    bonus("Drop through the star", atLeast(1, "pickups")),
    group("fair", fairAlong(24), put("grandstand", row(2, [-18, 104, 180], 36), { paints: [PAINT.red, PAINT.blue] })),
    camera([40, 30, 40]),
    overview([30, 88, -48], [-2, 34, 34]),
  ],
});
