import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { grounded, part } from "../../levels/nodes.js";
import { put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, group, MEADOW, mission, overview, start } from "../mission.js";
import { slab } from "../pieces.js";
import { cuboid, daylight, placed } from "./dressing.js";
import { ROBOT } from "./machines.js";

/** m: the kit's hedge, and how much of a wall is above the ground. */
const [HEDGE, HEIGHT] = [[12, 1.7, 1.4], 4] as const;

/** A wall that a sensor sees as flat, dressed as a tall hedge that cannot be driven through. */
function hedge(id: string, [x, z]: [number, number], length: number, heading: number): PrefabNode {
  const count = Math.round(length / 16);
  const each = length / count;
  const scale: Triple = [each / HEDGE[0], HEIGHT / HEDGE[1], 2 / HEDGE[2]];
  const bushes = Array.from({ length: count }, (_, i) =>
    placed(`${id} ${i + 1}`, [(i + 0.5) * each - length / 2, 0, 0], { Prop: { prop: "hedge" } }, { scale }),
  );
  const colliders = [cuboid([length, HEIGHT + 1, 2], [0, 1.5, 0])];
  return grounded(id, [x, 0, z], { Physics: { type: "fixed", colliders } }, heading, bushes);
}

const TERRACE = grounded("terrace", [-24, 0, 9], {}, 0, [
  part("island", [0, 1.5, 0], slab([22, 5, 50], "#d9cbb0")),
  group(
    "garden",
    put("fountain", [[0, 12]], { y: HEIGHT }),
    put("greenhouse", [[0, -16]], { y: HEIGHT }),
    put(
      "garden",
      [
        [-6, -1, 90],
        [6, -1, 90],
        [0, 21],
      ],
      { y: HEIGHT, paints: ["#f06d9a", PAINT.yellow, PAINT.violet] },
    ),
  ),
]);

const GROUNDS = [
  put("keep", [[-24, 84, 180]]),
  put("castle-tower", row(2, [-48, 80], 48)),
  put("fruit-tree", [...row(5, [22, -6], 0, 16), ...row(5, [-70, -6], 0, 16)], { paints: ["#f4b6c8", "#62ad4a"] }),
  put("tent", [[-48, -22]], { paints: [PAINT.violet] }),
  put("flag", row(2, [-60, -16], 24), { paints: [PAINT.violet] }),
];

export const LOGIC_MAZE = mission({
  id: "logic-maze",
  name: "Hands off",
  revision: 2,
  rules: {
    goal: "Find the way round the garden with no keys at all.",
    hint: 'The robot drives, but it is blind. Add a distance sensor, and set its "Also drives" to steer.',
    budget: 16,
    medals: [22, 32, 60],
    suggests: ROBOT.id,
    logicOnly: true,
  },
  terrain: MEADOW,
  machines: [ROBOT],
  nodes: [
    start(),
    daylight(10),
    hedge("left wall", [14, 24], 80, Math.PI / 2),
    hedge("far wall", [-24, 63], 78, 0),
    hedge("right wall", [-62, 24], 80, Math.PI / 2),
    TERRACE,
    grounded("corner", [-24, 0, 49], { Checkpoint: { radius: 13 } }, Math.PI / 2),
    grounded("star", [-55, 1.5, 52], { Pickup: { radius: 2.5 } }),
    goal([-48, 0, -4], { size: [26, 6, 10] }),
    group("grounds", ...GROUNDS),
    camera([-24, 40, 20]),
    overview([4, 34, -42], [-26, 2, 30]),
    bonus("Take the star in the far corner", atLeast(1, "pickups")),
  ],
});
