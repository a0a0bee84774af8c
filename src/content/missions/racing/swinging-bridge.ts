import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { ball, box, column, grounded, part } from "../../levels/nodes.js";
import { mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { bevelled, ramp, slab } from "../pieces.js";
import { daylight } from "../work/dressing.js";
import { TIGHTROPE } from "./machines.js";

/** m: the ball's radius, and the height of the girder that it hangs from. */
const [BALL, GIRDER] = [1.4, 15];

const PLANKS = 12;
/** The height of the bridge's hinges, which hang in a parabola. */
const sagAt = (hinge: number): number => 4.85 - (1.3 * hinge * (PLANKS - hinge)) / 36;

/** Each plank is hinged to the one before, and the two at the ends to the world. */
function plank(i: number): PrefabNode {
  const [near, far] = [sagAt(i), sagAt(i + 1)];
  const hinge = (z: number, y: number, to: string): Record<string, unknown> => ({
    type: "revolute",
    to,
    anchor: [0, y, z],
    axis: [1, 0, 0],
  });
  const tilt = (near - far) / 2.5;
  const deck = createNode(`deck ${i}`, {
    Transform: { rotation: [tilt, 0, 0] },
    ...box([3, 0.3, 2.42], i % 2 ? PAINT.wood : PAINT.yellow),
  });
  const node = grounded(
    `plank ${i}`,
    [0, (near + far) / 2, 41.25 + 2.5 * i],
    {
      Physics: { mass: 150, linearDamping: 0.4, angularDamping: 0.4 },
      Joint: hinge(-1.25, (near - far) / 2, i > 0 ? `plank ${i - 1}` : ""),
    },
    0,
    [deck],
  );
  if (i === PLANKS - 1) node.components!.farJoint = { type: "Joint", properties: hinge(1.25, (far - near) / 2, "") };
  return node;
}

export const SWINGING_BRIDGE = mission({
  id: "swinging-bridge",
  name: "Swinging bridge",
  revision: 2,
  rules: {
    goal: "Cross the bridge, and mind the ball.",
    hint: "The planks are 3 m wide: narrower than the buggy. Let the ball pass, then go.",
    budget: 14,
    medals: [12, 16, 40],
    suggests: TIGHTROPE.id,
  },
  terrain: MEADOW,
  machines: [TIGHTROPE],
  nodes: [
    start(),
    grounded(
      "near bank",
      [0, 0, 10],
      ramp(
        [
          [0, -0.02],
          [4, 0.4],
          [22, 4.6],
          [26, 5],
          [30, 5],
        ],
        9,
        PAINT.teal,
      ),
    ),
    ...Array.from({ length: PLANKS }, (_, i) => plank(i)),
    grounded("far bank", [0, 2.25, 78], slab([9, 5.5, 16], PAINT.teal)),
    grounded(
      "wrecking ball",
      [-7, 5.8, 55],
      {
        ...ball(BALL, PAINT.red),
        Physics: { colliders: [{ shape: "ball", args: [BALL] }] },
        Mover: { offset: [14, 0, 0], period: 7 },
      },
      0,
      [
        part("cable", [0, 5, 0], column(0.08, 0.08, 8, PAINT.slate)),
        part("trolley", [0, GIRDER - 6.7, 0], bevelled([2, 0.8, 1.6], PAINT.slate)),
      ],
    ),
    grounded("girder", [0, GIRDER, 55], slab([25, 1, 1.2], PAINT.yellow, PAINT.slate)),
    [-12, 12].map((x) =>
      grounded(`leg ${x}`, [x, GIRDER / 2 - 0.5, 55], slab([1, GIRDER, 1], PAINT.yellow, PAINT.slate)),
    ),
    grounded("middle", [0, 6.5, 50], { Checkpoint: { radius: 3.4, shape: "ring" } }),
    goal([0, 5, 79], { size: [9, 5, 12] }),
    camera([20, 9, 55]),
    overview([19, 11, 30], [-1, 6, 58]),
    grounded("star", [0, 1.3, 44], { Pickup: { radius: 1.6 } }),
    bonus("Fetch the star from under the bridge first", atLeast(1, "pickups")),
    daylight(10),
    group(
      "yard",
      put("bale", mirrored(...row(5, [4, 58], 0, 2.5))),
      put("cone", mirrored(...row(3, [6, 8], 0, 5))),
      put("flag", mirrored([7, 72], [7, 86]), { paints: [PAINT.red, PAINT.yellow] }),
      put("fence", row(9, [-28, 30, 90], 0, 6.3)),
      put("barn", [[-46, 84, 120]]),
      put("silo", [
        [-48, 62],
        [-55, 68],
      ]),
      put("tractor", [[-21, 78, 140]]),
      put("windmill", [[-14, 118, 160]], { size: 1.2 }),
      put("crops", [[36, 84, 10]]),
      put(
        "fruit-tree",
        [
          [-36, 44],
          [-34, 104],
          [14, 104],
          [26, 112],
          [38, 52],
          [-38, 20],
        ],
        { paints: ["#62ad4a", "#f4b6c8"], size: 1.3 },
      ),
    ),
  ],
});
