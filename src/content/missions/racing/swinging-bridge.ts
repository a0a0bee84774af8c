import { createNode, type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { ball, box, FIXED, grounded, strip } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonusUnless, camera, goal, MEADOW, mission, overview, start } from "../mission.js";

const wall = (id: string, at: Triple, size: Triple, color: string = PAINT.white): PrefabNode =>
  grounded(id, at, { ...box(size, color), ...FIXED });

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
    hint: "The planks are 3 m wide: narrower than the buggy.",
    budget: 14,
    medals: [12, 16, 40],
    suggests: "starter-kart",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    grounded(
      "near bank",
      [0, 0, 10],
      strip(
        [
          [0, -0.02],
          [4, 0.4],
          [22, 4.6],
          [26, 5],
          [30, 5],
        ],
        9,
        PAINT.grey,
      ),
    ),
    ...Array.from({ length: PLANKS }, (_, i) => plank(i)),
    wall("far bank", [0, 2.25, 78], [9, 5.5, 16], PAINT.grey),
    grounded("wrecking ball", [-7, 5.8, 55], {
      ...ball(1.4, PAINT.red),
      Physics: {},
      Mover: { offset: [14, 0, 0], period: 7 },
    }),
    grounded("middle", [0, 6.5, 50], { Checkpoint: { radius: 3.4, shape: "ring" } }),
    goal([0, 5, 79], { size: [9, 5, 12] }),
    camera([20, 9, 55]),
    overview([22, 12, 25], [0, 4, 58]),
    bonusUnless("Never touch the ball", atLeast(1, "touching", { to: "wrecking ball" })),
  ],
});
