import { type PrefabNode } from "../../../level/prefab.js";
import { column, grounded, loose, part } from "../../levels/nodes.js";
import { mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { atMost, bonusAtFinish, camera, group, MEADOW, mission, overview, start } from "../mission.js";
import { bevelled, slab } from "../pieces.js";
import { daylight } from "../work/dressing.js";

const HERALDRY = { paints: [PAINT.red, PAINT.blue, PAINT.yellow] };

function tower(i: number, x: number, z: number): PrefabNode {
  const bricks = [0, 1, 2].map((row) =>
    part(`brick ${i}.${row}`, [0, 4.9 + 1.8 * row, 0], {
      ...bevelled([2.4, 1.8, 1.2], row % 2 ? PAINT.white : PAINT.orange),
      ...loose(35),
    }),
  );
  const crown = part(`crown ${i}`, [0, 10, 0], {
    ...column(0.5, 0.6, 1.2, PAINT.yellow),
    ...loose(10),
    Target: { drop: 3 },
  });
  return grounded(`tower ${i}`, [x, 0, z], {}, 0, [
    part(`plinth ${i}`, [0, 1.5, 0], slab([3.4, 5, 2], PAINT.slate)),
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
    overview([20, 7, 14], [-2, 7, 52]),
    bonusAtFinish("Fire no more than four shots", atMost(4, "shots")),
    daylight(15),
    group(
      "tourney",
      put("gatehouse", [[0, 92, 180]]),
      put("castle-wall", mirrored([18, 92, 180], [36, 92, 180])),
      put("castle-tower", mirrored([50, 92]), { size: 0.8 }),
      put("tent", mirrored([44, 30, -70], [46, 48, -90], [40, 66, -120]), HERALDRY),
      put("flag", mirrored([12, 74], [30, 60], [34, 20]), HERALDRY),
      put("bale", mirrored(...row(3, [21.5, 39], 2.5), [2.5, 51])),
      put("fence", mirrored(...row(5, [37, 24, 90], 0, 6.3))),
      put("catapult", [[-16, 14, -10]]),
      put("barrel", row(3, [-12, 10], 0, 1.4)),
    ),
  ],
});
