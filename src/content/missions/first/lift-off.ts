import { grounded } from "../../levels/nodes.js";
import { earthwork, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { slab } from "../pieces.js";
import { HOPPER } from "./machines.js";

/** m */
const ROOF = 14;

export const LIFT_OFF = mission({
  id: "lift-off",
  name: "Lift-off",
  rules: {
    goal: "Fly up to the landing deck, and stay on it for a second.",
    hint: "It flies with a Rotor, from Air and water, on the yellow gyroscope. Go up (X) and down (Z), and fly forward with the throttle.",
    budget: 24,
    medals: [15, 25, 90],
    suggests: HOPPER.id,
  },
  terrain: MEADOW,
  machines: [HOPPER],
  nodes: [
    start(),
    grounded("deck", [0, ROOF - 0.6, 62], slab([24, 1.2, 24], PAINT.slate, PAINT.yellow)),
    group(
      "legs",
      [-9, 9].flatMap((x) =>
        [53, 71].map((z) => grounded("leg", [x, ROOF / 2 - 0.6, z], slab([1.8, ROOF - 1.2, 1.8], PAINT.red))),
      ),
    ),
    goal([0, ROOF, 62], { size: [22, 3.5, 22], hold: 1 }),
    grounded("star", [0, 27, 32], { Pickup: { radius: 5 } }),
    bonus("Fly through the star", atLeast(1, "pickups")),
    group(
      "airfield",
      earthwork([0, 52], [96, 76], { paving: "asphalt", bank: 4 }),
      put("control-tower", [[-30, 72, 150]]),
      put("hangar", [[38, 76, 200]]),
      put("plane", [[30, 42, -130]]),
      put("fuel-tank", [[-38, 44, 90]]),
      put("windsock", [[-16, 22]]),
      put("cone", row(5, [12, 18], 4)),
    ),
    camera([26, 18, 40]),
    overview([-16, 20, 6], [2, 13, 62]),
  ],
});
