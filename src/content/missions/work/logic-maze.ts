import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { box, FIXED, grounded } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atMost, bonusAtFinish, camera, goal, MEADOW, mission, overview, start } from "../mission.js";

const wall = (id: string, at: Triple, size: Triple, color: string = PAINT.white): PrefabNode =>
  grounded(id, at, { ...box(size, color), ...FIXED });

export const LOGIC_MAZE = mission({
  id: "logic-maze",
  name: "Hands off",
  revision: 2,
  rules: {
    goal: "Reach the goal with no keys at all.",
    hint: 'Logic blocks can drive the throttle and the steering: see "Also drives" in the inspector.',
    budget: 16,
    medals: [22, 32, 60],
    suggests: "starter-kart",
    logicOnly: true,
  },
  terrain: MEADOW,
  nodes: [
    start(),
    wall("left wall", [14, 1.5, 24], [2, 5, 80]),
    wall("far wall", [-24, 1.5, 63], [78, 5, 2], PAINT.red),
    wall("right wall", [-62, 1.5, 24], [2, 5, 80]),
    wall("island", [-24, 1.5, 9], [22, 5, 50], PAINT.teal),
    grounded("corner", [-24, 0, 49], { Checkpoint: { radius: 13 } }, Math.PI / 2),
    goal([-48, 0, -4], { size: [26, 6, 10] }),
    camera([-24, 40, 20]),
    overview([10, 45, -35], [-24, 0, 25]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
