import type { Challenge } from "../../level/goals.js";
import { createNode, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { cos } from "../../math/trig.js";
import type { Triple } from "../../math/vec3.js";
import { PAINT } from "../palette.js";
import { ball, box, column, FIXED, gates, grounded, kicker, loose, part, strip, type Profile } from "./nodes.js";

const MEADOW = { landscape: "island", heightScale: 0.35, roughness: 0.3 };

/** Those that are past their first. Raise a level's with any change to it, so that old runs are marked as such. */
const REVISIONS: Record<string, number> = { "hill-climb": 2 };

function challenge(
  id: string,
  name: string,
  rules: Partial<Challenge>,
  terrain: Record<string, unknown>,
  nodes: PrefabNode[],
  [x, z, heading] = [0, 0, 0],
): Prefab {
  return {
    id,
    name,
    ...(id in REVISIONS && { revision: REVISIONS[id] }),
    root: createNode("root", { Terrain: terrain, Challenge: rules }, [
      grounded("spawn", [x, 0, z], { Spawn: {} }, heading),
      ...nodes,
    ]),
  };
}

const goal = (at: Triple, more: Record<string, unknown> = {}, id = "goal"): PrefabNode =>
  grounded(id, at, { Goal: more });
const wall = (id: string, at: Triple, size: Triple, color: string = PAINT.white): PrefabNode =>
  grounded(id, at, { ...box(size, color), ...FIXED });
const camera = (at: Triple): PrefabNode => grounded("camera", at, { Camera: {} });

/** Seven steps that an ordinary wheel cannot mount, and then a steep bank. */
const TERRACES: Profile = [
  ...Array.from({ length: 7 }, (_, i): Profile => [
    [6.5 * i, 0.85 * i - 0.02],
    [6.5 * i + 0.1, 0.85 * (i + 1)],
  ]).flat(),
  [47, 5.95],
  [51, 7],
  [70, 18],
  [74, 19],
  [92, 19],
];

/** Two smooth humps, the second the higher. Speed turns them into jumps. */
const HUMPS: Profile = Array.from({ length: 49 }, (_, i) => [
  1.15 * i,
  (i < 24 ? 0.8 : 1.9) * (1 - cos((Math.PI * i) / 12)) - 0.02,
]);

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

const crate = (id: string, at: Triple): PrefabNode =>
  grounded(id, at, { ...box([1.2, 1.2, 1.2], PAINT.wood), Physics: { mass: 60, friction: 1, asleep: true } });
const attractor = (id: string, at: Triple, strength: number, range: number): PrefabNode =>
  grounded(id, at, { Attractor: { strength, range, falloff: "linear" } });

/** In rising order of difficulty. tests/solutions holds a winning run of each. */
export const CHALLENGES: readonly Prefab[] = [
  challenge(
    "first-drive",
    "First drive",
    { goal: "Drive through the arches to the green box.", budget: 30, medals: [8, 12, 20], suggests: "buggy" },
    { landscape: "island" },
    [
      ...gates(
        [
          [0, 0, 45],
          [12, 0, 95],
        ],
        9,
      ),
      goal([20, -1, 145], { size: [22, 8, 10] }),
      camera([22, 5, 80]),
    ],
  ),

  challenge(
    "circuit",
    "Dune circuit",
    {
      goal: "One lap of the dunes, with only 10 blocks.",
      hint: "A beam, a seat and four wheels make a kart. Sand is slippery.",
      budget: 10,
      medals: [42, 52, 80],
    },
    { landscape: "dunes", heightScale: 0.25, roughness: 0.2 },
    [
      ...gates(
        [
          [0, 0, 70],
          [-45, 0, 135],
          [-120, 0, 130],
          [-150, 0, 55],
          [-115, 0, -10],
          [-125, 0, -80],
          [-60, 0, -110],
          [-5, 0, -65],
        ],
        11,
      ),
      goal([0, 0, -16], { size: [22, 6, 4] }),
      camera([-70, 14, 30]),
    ],
  ),

  challenge(
    "hill-climb",
    "Hill climb",
    {
      goal: "Climb the terraces to the top.",
      hint: "The steps are taller than an ordinary wheel can mount.",
      budget: 24,
      medals: [40, 55, 120],
    },
    MEADOW,
    [
      grounded("terraces", [0, 0, 20], strip(TERRACES, 16, PAINT.orange)),
      goal([0, 19, 103], { size: [16, 6, 14] }),
      camera([30, 16, 60]),
    ],
  ),

  challenge(
    "gap-jump",
    "Gap jump",
    {
      goal: "Jump from the ramp to the far platform.",
      hint: "Wheels alone are not fast enough. Keep the thrust in line with the centre of mass.",
      budget: 20,
      medals: [9, 12, 25],
    },
    { landscape: "flat" },
    [
      grounded("ramp", [0, 0, 170], strip(kicker(50, 9), 18, PAINT.orange)),
      wall("platform", [0, 4, 400], [50, 8, 100], PAINT.teal),
      goal([0, 8, 400], { size: [50, 26, 100] }),
      camera([45, 14, 270]),
    ],
  ),

  challenge(
    "fragile-cargo",
    "Fragile cargo",
    {
      goal: "Carry the crate over the humps without breaking it.",
      hint: "It is set down 2 m behind the middle of the pad, from 3 m up. Give it a bed.",
      budget: 50,
      medals: [16, 22, 60],
      suggests: "truck",
    },
    MEADOW,
    [
      grounded("crate", [0, 3.1, -2], {
        ...box([1.2, 1.2, 1.2], PAINT.teal),
        Physics: { mass: 60, friction: 0.9 },
        Fragile: { limit: 2.5 },
      }),
      grounded("humps", [0, 0, 18], strip(HUMPS, 14, PAINT.yellow)),
      ...gates(
        [
          [0, 0, 42],
          [-8, 0, 90],
        ],
        7,
      ),
      goal([-20, -1, 130], { size: [18, 8, 14], cargo: "crate" }),
    ],
  ),

  challenge(
    "swinging-bridge",
    "Swinging bridge",
    {
      goal: "Cross the bridge, and mind the ball.",
      hint: "The planks are 3 m wide: narrower than the buggy.",
      budget: 14,
      medals: [12, 16, 40],
    },
    MEADOW,
    [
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
    ],
  ),

  challenge(
    "crane-stack",
    "Crane stacking",
    {
      goal: "Stack both crates on the blue plinth.",
      hint: "A winch and a grabber will do it.",
      budget: 30,
      medals: [55, 90, 200],
      suggests: "crane",
    },
    MEADOW,
    [
      crate("left-crate", [5, 0.6, 6]),
      crate("right-crate", [-5, 0.6, 6]),
      wall("plinth", [0, 0.5, 8], [3, 1, 3], PAINT.blue),
      ...[1.05, 3.15].map((y, i) =>
        goal([0, y, 8], { size: [2.4, 0.15, 2.4], cargo: "left-crate, right-crate", hold: 2 }, `level ${i + 1}`),
      ),
    ],
  ),

  challenge(
    "demolition",
    "Demolition",
    {
      goal: "Bring down the three gold crowns.",
      hint: "They are out of reach of a ram. Shoot, or throw.",
      budget: 30,
      medals: [16, 30, 90],
      suggests: "tank",
    },
    MEADOW,
    [tower(1, -24, 44), tower(2, 0, 56), tower(3, 24, 44), camera([36, 8, 20])],
  ),

  challenge(
    "boat-crossing",
    "Boat crossing",
    {
      goal: "Cross the lake by way of the arches.",
      hint: "Floats keep a boat straight; screws drive it.",
      budget: 24,
      medals: [29, 38, 90],
      suggests: "boat",
    },
    { landscape: "island" },
    [
      ...gates(
        [
          [-330, 0, -150],
          [-400, 0, -200],
          [-470, 0, -150],
        ],
        12,
        [-270, -130],
      ),
      goal([-550, -2, -180], { size: [24, 9, 24] }),
    ],
    [-270, -130, -1.9],
  ),

  challenge(
    "air-rings",
    "Air rings",
    {
      goal: "Take off and fly through the five rings.",
      hint: "Bank to turn, and ease the stick.",
      budget: 30,
      medals: [40, 52, 120],
      suggests: "plane",
    },
    MEADOW,
    gates(
      [
        [0, 45, 420],
        [-40, 65, 680],
        [-190, 70, 900],
        [-430, 60, 1000],
        [-700, 60, 980],
      ],
      20,
    ),
  ),

  challenge(
    "moon-hop",
    "Moon hop",
    {
      goal: "Gather the three stars, then land in the green box.",
      hint: "There is no air, and the violet and orange fields pull and push. Try thrusters and a gyroscope.",
      budget: 16,
      medals: [75, 110, 200],
      suggests: "rocket",
    },
    { landscape: "moon", gravity: 1.62, air: 0, heightScale: 0.5 },
    [
      ...(
        [
          [0, 30, 50],
          [45, 45, 95],
          [0, 35, 140],
        ] as Triple[]
      ).map((at, i) => grounded(`star ${i + 1}`, at, { Pickup: { radius: 6, required: true } })),
      attractor("well", [-14, 34, 75], 1.6, 36),
      attractor("geyser", [42, 28, 122], -1.6, 34),
      goal([-45, -1, 60], { size: [22, 8, 22], hold: 2 }),
    ],
  ),

  challenge(
    "logic-maze",
    "Hands off",
    {
      goal: "Reach the goal with no keys at all.",
      hint: 'Logic blocks can drive the throttle and the steering: see "Also drives" in the inspector.',
      budget: 16,
      medals: [22, 32, 60],
      logicOnly: true,
    },
    MEADOW,
    [
      wall("left wall", [14, 1.5, 24], [2, 5, 80]),
      wall("far wall", [-24, 1.5, 63], [78, 5, 2], PAINT.red),
      wall("right wall", [-62, 1.5, 24], [2, 5, 80]),
      wall("island", [-24, 1.5, 9], [22, 5, 50], PAINT.teal),
      grounded("corner", [-24, 0, 49], { Checkpoint: { radius: 13 } }, Math.PI / 2),
      goal([-48, 0, -4], { size: [26, 6, 10] }),
      camera([-24, 40, 20]),
    ],
  ),
];
