import type { PrefabNode } from "../../../level/prefab.js";
import { grounded } from "../../levels/nodes.js";
import { PASS } from "../../levels/places/pass.js";
import { put, road, type Spot } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";
import { archesOver, route, without } from "../courses.js";
import { at, atLeast, bonusUnless, camera, goal, group, mission, overview, start, trigger } from "../mission.js";
import { daylight } from "../work/dressing.js";
import { RALLY_CAR } from "./machines.js";

const CLIMB: Spot[] = [
  [84, 204],
  [60, 204],
  [20, 202],
  [-20, 190],
  [-50, 164],
  [-46, 132],
  [-16, 108],
  [0, 80],
  [0, 58],
];
const LEDGE: Spot[] = [
  [0, -70],
  [-4, -100],
  [-14, -135],
  [-16, -170],
  [-24, -200],
  [-30, -222],
];
const STAGE: Spot[] = [...CLIMB, [0, 30], [0, -30], ...LEDGE];
const TRACK = { width: 12, paving: "dirt", bank: 10 };

/** Where each rests on the mountainside, and its size in m. */
const ROCKS = [
  [-34, -96, 3.4],
  [-40, -108, 2.6],
  [-44, -122, 3.8],
  [-50, -134, 2.8],
  [-56, -148, 3.6],
  [-62, -162, 3],
  [-70, -176, 4],
];
/** kg for each m³ of its box: light enough for a heavy machine to shove aside. */
const DENSITY = 30;

function rock([x, z, size]: number[]): PrefabNode {
  return grounded("rock", [x, size, z], {
    Geometry: { geometryType: "sphere", args: [size / 2, 6, 4] },
    Material: { color: "#8a8178", roughness: 1 },
    Physics: {
      colliders: "hull",
      mass: Math.round(DENSITY * size * size * size),
      linearVelocity: [5, 0, 0],
      angularVelocity: [0, 0, -3],
      restitution: 0.3,
    },
    Appears: { trigger: "rumble" },
  });
}

export const ROCKFALL_RALLY = mission({
  id: "rockfall-rally",
  name: "Rockfall rally",
  rules: {
    goal: "Race up the pass, over the bridge and through the rockfall.",
    hint: "The rocks let go as you leave the bridge. Make up time on the climb, with a higher top speed, and let them roll by.",
    budget: 40,
    medals: [34, 42, 60],
    suggests: RALLY_CAR.id,
  },
  machines: [RALLY_CAR],
  nodes: [
    without(PASS, "road 3", "flag", "signpost"),
    at(
      "Pass",
      group(
        "stage",
        road(CLIMB, TRACK),
        road(LEDGE, TRACK),
        put(
          "flag",
          [
            [60, 213],
            [60, 195],
            [-14, -204],
            [-34, -198],
          ],
          { paints: [PAINT.red, PAINT.white] },
        ),
        put("tent", [[46, 218, 180]], { paints: [PAINT.red] }),
        put("bale", [
          [-60, 172],
          [-62, 166],
          [-62, 160],
          [-61, 154],
          [-59, 138],
          [-57, 132],
          [-36, -232],
          [-33, -233],
          [-30, -234],
          [-27, -234],
        ]),
        put("signpost", [[-10, -74]]),
      ),
      route("line", STAGE, { width: 8 }),
      start([72, 204, -90]),
      archesOver(STAGE, [4, 7, 10, 13], 9),
      goal([-24, -1, -200], { size: [20, 8, 8] }),
      group("rocks", ROCKS.map(rock)),
      camera([14, 10, -130]),
      overview([9, 13, 46], [-10, -2, -40]),
    ),
    trigger("rumble", {}, atLeast(3, "checkpoints")),
    bonusUnless("Let no rock touch you", atLeast(1, "touching", { to: "rocks" })),
    daylight(9.5),
  ],
});
