import { earthwork, put, row, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import {
  atLeast,
  atMost,
  bonusAtFinish,
  camera,
  group,
  MEADOW,
  mission,
  overview,
  start,
  trigger,
} from "../mission.js";
import { fairAlong } from "./fair.js";
import { BOWLER } from "./machines.js";

/** The widest row is the nearest, so that no skittle can fell its ends. */
const PINS = [0, 1, 2, 3].flatMap((rank) => row(rank + 1, [-1.9 * rank, 67 - 4 * rank], 3.8));
const STANDS: Spot[] = [[0, 104, 180]];
const pins = { of: "pins" };

export const SKITTLES = mission({
  id: "skittles",
  name: "Strike",
  rules: {
    goal: "Knock down all ten skittles in one pass.",
    hint: "It takes a wide bumper. Add a Long beam to each end of it, and use Tip over (T) until the beam sticks out sideways.",
    budget: 20,
    medals: [7, 10, 20],
    suggests: BOWLER.id,
  },
  terrain: MEADOW,
  machines: [BOWLER],
  nodes: [
    start(),
    group("pins", put("skittle", PINS)),
    trigger("first pin", {}, atLeast(1, "broken", pins)),
    trigger("strike", { does: "task", label: "Skittles down", gauge: true }, atLeast(10, "broken", pins)),
    trigger(
      "spare",
      { does: "lose", label: "Some are still standing. Be wider." },
      atLeast(3, "since", { of: "first pin" }),
    ),
    bonusAtFinish("Leave every cone standing", atMost(0, "broken", { of: "cones" })),
    group("cones", put("cone", [...row(5, [9.5, 22], 0, 6), ...row(5, [-9.5, 22], 0, 6)])),
    group(
      "fair",
      earthwork([0, 46], [20, 68], { paving: "asphalt", bank: 4, radius: 3 }),
      fairAlong(15),
      put("bale", row(9, [-10, 86], 2.5)),
      put("grandstand", STANDS, { paints: [PAINT.teal] }),
    ),
    camera([14, 5, 72]),
    overview([8, 7, 36], [0, 2, 64]),
  ],
});
