import { grounded } from "../../levels/nodes.js";
import { clearing, paved, put, road, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { at, atLeast, bonus, camera, group, mission, overview, start, trigger } from "../mission.js";
import { bevelled, solidProp } from "../pieces.js";
import { daylight } from "../work/dressing.js";

/** s that the chimney is given to land, before the houses are called safe. */
const SETTLING = 3;
/** The chimney's foot has been cut away, and it stands on four timber props of this height in m. */
const STILTS = 3;
const PROPS = [
  [1.6, 1.6],
  [1.6, -1.6],
  [-1.6, 1.6],
  [-1.6, -1.6],
];

export const NEXT_DOOR = mission({
  id: "next-door",
  name: "Mind the neighbours",
  rules: {
    goal: "Fell the old chimney, and leave the houses round it whole.",
    hint: "It falls toward the props that you take out. Sweep away the two on the yard's side with a wide bumper. Stray shots hit houses.",
    budget: 40,
    medals: [18, 30, 90],
    suggests: "tank",
  },
  nodes: [
    at(
      "Village",
      group(
        "street",
        clearing(70, { height: 2, bank: 42 }),
        paved([16, 0], [52, 30], "gravel"),
        road(
          [
            [-44, -32],
            [0, -32],
            [48, -30],
          ],
          { paving: "asphalt", width: 8 },
        ),
        put("lamp", row(4, [-30, -38], 22)),
        put("terrace", [
          [-14, -48],
          [14, -48],
        ]),
        put("church", [[-18, 50, 180]]),
        put("warehouse", [[30, 36, 180]], { size: 0.8 }),
        put(
          "fruit-tree",
          [
            [-32, 14],
            [-34, -12],
            [-16, 22],
            [54, 20],
            [8, 30],
          ],
          { paints: ["#62ad4a", "#f4b6c8"] },
        ),
        put("cone", row(5, [12, -16], 6)),
      ),
      group(
        "props",
        PROPS.map(([x, z]) =>
          grounded("prop", [x, STILTS / 2, z], {
            ...bevelled([0.6, STILTS, 0.6], PAINT.wood),
            Physics: { mass: 150, friction: 0.3, asleep: true },
          }),
        ),
      ),
      grounded(
        "chimney",
        [0, STILTS, 0],
        solidProp("chimney", { mass: 2500, friction: 0.3, asleep: true }, { boxes: 1 }),
      ),
      group(
        "neighbours",
        put("cottage", [[-3, -19, 180]], { paints: ["#f2c96b"] }),
        put("thatched-house", [[-19, -3, -90]]),
        put("greenhouse", [[-2, 19]]),
      ),
      group("caravan", put("caravan", [[18, 0]], { paints: [PAINT.teal] })),
      start([-22, -32, 90]),
      camera([30, 8, -24]),
      overview([44, 14, -26], [0, 11, 0]),
    ),
    trigger(
      "felled",
      { does: "task", label: "Chimney down", gauge: true, hold: SETTLING },
      atLeast(60, "tilt", { of: "chimney" }),
    ),
    // A pane or two is forgiven.
    trigger("claim", { does: "lose", label: "You broke next door." }, atLeast(2, "damage", { of: "neighbours" })),
    bonus("Drop it on the old caravan", atLeast(10, "damage", { of: "caravan" })),
    daylight(10.5),
  ],
});
