import { type PrefabNode } from "../../../level/prefab.js";
import { type Triple } from "../../../math/vec3.js";
import { box, FIXED, grounded, kicker, strip } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atLeast, bonus, camera, goal, mission, overview, start } from "../mission.js";

const wall = (id: string, at: Triple, size: Triple, color: string = PAINT.white): PrefabNode =>
  grounded(id, at, { ...box(size, color), ...FIXED });

export const GAP_JUMP = mission({
  id: "gap-jump",
  name: "Gap jump",
  revision: 2,
  rules: {
    goal: "Jump from the ramp to the far platform.",
    hint: "Wheels alone are not fast enough. Keep the thrust in line with the centre of mass.",
    budget: 20,
    medals: [9, 12, 25],
    suggests: "starter-kart",
  },
  terrain: { landscape: "flat" },
  nodes: [
    start(),
    grounded("ramp", [0, 0, 170], strip(kicker(50, 9), 18, PAINT.orange)),
    wall("platform", [0, 4, 400], [50, 8, 100], PAINT.teal),
    goal([0, 8, 400], { size: [50, 26, 100] }),
    camera([45, 14, 270]),
    overview([50, 25, 130], [0, 8, 330]),
    bonus("Reach 180 km/h", atLeast(50, "speed")),
  ],
});
