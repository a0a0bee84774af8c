import { type PrefabNode } from "../../../level/prefab.js";
import { box, column, FIXED, grounded, loose, part } from "../../levels/nodes.js";
import { PAINT } from "../../palette.js";
import { atMost, bonusAtFinish, camera, MEADOW, mission, overview, start } from "../mission.js";

function tower(i: number, x: number, z: number): PrefabNode {
  const bricks = [0, 1, 2].map((row) =>
    part(`brick ${i}.${row}`, [0, 4.9 + 1.8 * row, 0], {
      ...box([2.4, 1.8, 1.2], row % 2 ? PAINT.white : PAINT.orange),
      ...loose(35),
    }),
  );
  const crown = part(`crown ${i}`, [0, 10, 0], {
    ...column(0.5, 0.6, 1.2, PAINT.yellow),
    ...loose(10),
    Target: { drop: 3 },
  });
  return grounded(`tower ${i}`, [x, 0, z], {}, 0, [
    part(`plinth ${i}`, [0, 1.5, 0], { ...box([3.4, 5, 2], PAINT.slate), ...FIXED }),
    ...bricks,
    crown,
  ]);
}

export const DEMOLITION = mission({
  id: "demolition",
  name: "Demolition",
  revision: 2,
  rules: {
    goal: "Bring down the three gold crowns.",
    hint: "They are out of reach of a ram. Shoot, or throw.",
    budget: 30,
    medals: [16, 30, 90],
    suggests: "tank",
  },
  terrain: MEADOW,
  nodes: [
    start(),
    tower(1, -24, 44),
    tower(2, 0, 56),
    tower(3, 24, 44),
    camera([36, 8, 20]),
    overview([16, 9, 8], [0, 6, 50]),
    bonusAtFinish("Lose no block", atMost(0, "damage")),
  ],
});
