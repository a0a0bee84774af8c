import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ball, box, FIXED, grounded, part } from "../../src/content/levels/nodes.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { levelDocument } from "../../src/files/level-file.js";
import { writeFragment } from "../../src/files/link.js";
import { restore } from "../../src/files/restore.js";
import { createNode } from "../../src/level/prefab.js";
import { distance, length, vec3 } from "../../src/math/vec3.js";
import { createStage } from "../../src/sim/stage.js";
import { oneBlock } from "../scenes/blocks.js";
import { drive, highest, listen, lowest, own, RAPIER, stageOf, start } from "../scenes/drive.js";

/** The nodes, well away from a lone cube on the pad. */
const world = (...nodes) => start(oneBlock().graph, stageOf("flat", { nodes, spawn: { x: -200 } }));
const at = (sim, id) => sim.level.byId.get(id).motion;
const open = (prefab) => restore(JSON.stringify(prefab), SUPPLIES);
const marble = (id, position, physics = {}, more = {}) =>
  part(id, position, { ...ball(0.5, "red"), Physics: { mass: 2, ...physics }, ...more });

test.each(["auto", "cuboid", "hull", "trimesh"])(
  "a %s collider is where Three draws its mesh, under nested, scaled and turned transforms",
  async (colliders) => {
    const { BoxGeometry, Group, Mesh, Raycaster, Vector3 } = await import("three");
    const layers = [
      { position: [3, 20, 1], rotation: [0.2, 0.9, 0], scale: [2, 1, 3] },
      { position: [1, 2, 0], rotation: [0.7, 0, 0.4], scale: [1, 2, -1] },
      { position: [0, 1, 1], rotation: [0, 0.5, 0.3], scale: [1.5, 1, 1] },
    ];
    const leaf = createNode("leaf", { Transform: layers[2], ...box([2, 1, 3], "red") });
    const sim = world(
      createNode("outer", { Transform: layers[0] }, [
        createNode("body", { Transform: layers[1], Physics: { type: "fixed", colliders } }, [leaf]),
      ]),
    );
    drive(sim, 0.01);
    const objects = [new Group(), new Group(), new Mesh(new BoxGeometry(2, 1, 3))];
    objects.forEach((object, i) => {
      for (const key of ["position", "rotation", "scale"]) object[key].set(...layers[i][key]);
      objects[i - 1]?.add(object);
    });
    objects[0].updateMatrixWorld();
    for (let i = 0; i < 30; i++) {
      const direction = new Vector3(Math.sin(i), Math.cos(2.3 * i), Math.sin(1.7 * i + 1)).normalize();
      const origin = objects[2].getWorldPosition(new Vector3()).addScaledVector(direction, -15);
      const [drawn] = new Raycaster(origin, direction).intersectObject(objects[2]);
      expect(sim.world.castRay(new RAPIER.Ray(origin, direction), 30, true).timeOfImpact).toBeCloseTo(
        drawn.distance,
        3,
      );
    }
  },
);

test.each([
  ["ball", 2],
  ["cuboid", 2],
  ["capsule", 2],
  ["cylinder", 2],
  ["cone", 2],
  ["hull", 2],
  [
    [
      { shape: "cuboid", args: [1, 0.25, 1] },
      { shape: "ball", args: [0.2], position: [0, 1, 0] },
    ],
    0.5,
  ],
])("a body with colliders %j rests at its height", (colliders, height) => {
  const sim = world(
    createNode("a", {
      Transform: { position: [0, 3, 0], scale: [2, 2, 2] },
      ...ball(1, "red"),
      Physics: { colliders },
    }),
  );
  drive(sim, 4);
  expect(at(sim, "a").position.y).toBeCloseTo(height, 1);
});

test("mass, gravity scale, damping, bounce and groups do what they say", () => {
  const shelf = (id, x, physics) =>
    part(id, [x, 5, 0], { ...box([3, 1, 3], "red"), Physics: { type: "fixed", ...physics } });
  const sim = world(
    marble("light", [0, 100, 0], { gravityScale: 0.5, mass: 7 }),
    marble("damped", [5, 100, 0], { linearDamping: 5 }),
    marble("bouncy", [10, 2, 0], { restitution: 1 }),
    ...[{}, { collidesWith: [3] }, { solvesWith: [3] }].flatMap((physics, i) => [
      shelf(`shelf${i}`, 20 + 5 * i, physics),
      marble(`drop${i}`, [20 + 5 * i, 7, 0]),
    ]),
  );
  const meetings = listen(sim, "collisionEnter");
  drive(sim, 0.7);
  expect(at(sim, "bouncy").velocity.y).toBeGreaterThan(0.5);
  drive(sim, 1.3);
  expect([sim.level.byId.get("light").rigid.mass(), at(sim, "light").velocity.y]).toEqual([
    expect.closeTo(7, 4),
    expect.closeTo(-9.81, 1),
  ]);
  expect(at(sim, "damped").velocity.y).toBeCloseTo(-9.81 / 5, 0);
  expect([0, 1, 2].map((i) => Math.round(at(sim, `drop${i}`).position.y - 0.5))).toEqual([
    expect.toSatisfy((y) => y >= 5),
    expect.closeTo(0),
    expect.closeTo(0),
  ]);
  const met = meetings.map(({ a, b }) =>
    [a, b]
      .map((thing) => thing.id ?? thing.kind)
      .sort()
      .join(),
  );
  expect(met.filter((pair) => pair.includes("shelf"))).toEqual(
    expect.toSatisfy((pairs) => pairs.sort().join(" ") === "drop0,shelf0 drop2,shelf2"),
  );
});

test.each([
  ["static", 3, 3],
  ["linear", 3, 3 * (1 - 10 / 25)],
  ["newtonian", 300, 3],
  ["static", -3, -3],
])(
  "a %s attractor of strength %i pulls by its formula, within its range and groups",
  (falloff, strength, acceleration) => {
    const weightless = { gravityScale: 0, collisionGroups: [2] };
    const sim = world(
      part("well", [0, 50, 0], { Attractor: { falloff, strength, range: 25, groups: [2] } }),
      marble("near", [10, 50, 0], weightless),
      marble("far", [0, 50, 26], weightless),
      marble("other", [0, 50, -10], { gravityScale: 0 }),
    );
    drive(sim, 1 / 120);
    expect(-120 * at(sim, "near").velocity.x).toBeCloseTo(acceleration, 3);
    expect([at(sim, "far"), at(sim, "other")].map(({ velocity }) => length(velocity))).toEqual([0, 0]);
  },
);

test("each kind of joint holds as it should", () => {
  const hung = (type, z, more) =>
    marble(type, [2, 20, z], { linearDamping: 2 }, { Joint: { type, anchor: [-2, 0, 0], axis: [0, 0, 1], ...more } });
  const sim = world(
    hung("fixed", 0),
    hung("revolute", 5, { limits: [-0.5, 0.5] }),
    hung("spherical", 10),
    hung("prismatic", 15, { axis: [0, 1, 0], limits: [-3, 0] }),
    hung("rope", 20, { anchor: [0, 0, 0], otherAnchor: [0, 1, 0], length: 4 }),
    hung("spring", 25, { anchor: [0, 0, 0], otherAnchor: [0, 1, 0], stiffness: 19.62, damping: 5 }),
    hung("generic", 30, { axis: [0, 1, 0], locked: ["y", "z", "turnX", "turnY", "turnZ"] }),
    marble("child", [2, 18, 0], {}, { Joint: { to: "fixed" } }),
  );
  drive(sim, 10);
  const drops = ["fixed", "revolute", "spherical", "prismatic", "rope", "spring", "generic", "child"].map(
    (id) => 20 - at(sim, id).position.y,
  );
  expect(drops).toEqual([0, 2 * Math.sin(0.5), 2, 3, 3, 1, 19.5, 2].map((drop) => expect.closeTo(drop, 1)));
});

test("a mover carries its node out and back, and a kinematic velocity holds", () => {
  const sim = world(
    marble("lift", [0, 5, 0], {}, { Mover: { offset: [0, 6, 0], period: 4 } }),
    marble("belt", [9, 5, 0], { type: "kinematicVelocity", linearVelocity: [0, 0, 2] }),
  );
  expect([2, 2].map((seconds) => (drive(sim, seconds), at(sim, "lift").position.y))).toEqual(
    [11, 5].map((y) => expect.closeTo(y, 3)),
  );
  expect(at(sim, "belt").position.z).toBeCloseTo(8, 2);
});

test("the bus carries sensors, collisions, contact forces, sleep and wake, in order", () => {
  const sim = world(
    part("beam", [0, 4, 0], { ...box([4, 1, 4], "red"), Physics: { type: "fixed", sensor: true } }),
    part("crate", [0, 8, 0], { ...box([1, 1, 1], "red"), Physics: {} }),
  );
  const events = listen(
    sim,
    "sensorEnter",
    "sensorExit",
    "collisionEnter",
    "collisionExit",
    "contactForce",
    "sleep",
    "wake",
  );
  drive(sim, 4);
  sim.level.byId.get("crate").launch(vec3(0, 3, 0));
  drive(sim, 0.25);
  const heard = events.filter((event) => Object.values(event).some(({ id }) => id === "crate")).map(({ type }) => type);
  expect([...new Set(heard)].filter((name) => name !== "collisionExit")).toEqual([
    "sensorEnter",
    "sensorExit",
    "collisionEnter",
    "contactForce",
    "sleep",
    "wake",
  ]);
  expect(heard.slice(heard.indexOf("sleep"))).toContain("collisionExit");
});

test("checkpoints count only in their order", () => {
  const sim = start(
    "buggy",
    stageOf("flat", {
      nodes: [
        grounded("second", [0, 0, 20], { Checkpoint: { order: 2 } }),
        grounded("first", [0, 0, 40], { Checkpoint: { order: 1 } }),
      ],
    }),
  );
  drive(sim, 4, { throttle: 1 });
  expect([own(sim).referee.progress.done.map(({ id }) => id), own(sim).referee.progress.outcome]).toEqual([
    ["first"],
    undefined,
  ]);
  drive(sim, 14, { throttle: -1 });
  expect(own(sim).referee.progress.outcome.won).toBe(true);
});

test("prefabs are placed inside prefabs; a cycle, a missing asset and an unknown component are named, kept, and the rest opens", () => {
  const placer = (id, prefab, x = 0) => part(id, [x, 0, 0], { PrefabRef: { prefab } });
  const prefab = {
    root: createNode("root", {}, [
      placer("a", "pair", 10),
      placer("loop", "ping"),
      part("odd", [0, 0, 0], { Portal: { to: 3 }, Model: { filename: "tree.glb" } }),
      part("bad", [0, 0, 0], { Geometry: { args: [-1] } }),
    ]),
    prefabs: {
      pair: { root: createNode("pair", {}, [placer("l", "one", -1), placer("r", "one", 1)]) },
      one: { root: marble("m", [0, 5, 0]) },
      ping: { root: placer("p", "pong") },
      pong: { root: placer("p", "ping") },
    },
  };
  const opened = restore(writeFragment(levelDocument(prefab)), SUPPLIES);
  expect(opened.prefab).toEqual(prefab);
  expect(opened.notes).toEqual(
    [
      /ping → pong → ping/,
      /"Portal" is unknown/,
      /"tree.glb" is missing/,
      /"bad": Geometry: args\[0\] must not be negative/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(createStage(opened.prefab).level.bodies.map(({ id, pose }) => [id, pose.position.x])).toEqual([
    ["a/l/m", 9],
    ["a/r/m", 11],
  ]);
});

test("a level that is too large, or has a repeated id or bad terrain, is refused", () => {
  const doubling = (i) => ({
    root: createNode(
      "n",
      {},
      ["a", "b"].map((id) => createNode(id, { PrefabRef: { prefab: `p${i + 1}` } })),
    ),
  });
  expect(() =>
    open({ ...doubling(0), prefabs: Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`p${i}`, doubling(i)])) }),
  ).toThrow(/too large with its prefabs placed/);
  expect(() => open({ root: createNode("a", {}, [createNode("a", {})]) })).toThrow(/two nodes have the id "a"/);
  expect(() => open({ root: createNode("a", { Terrain: { heightScale: 40 } }) })).toThrow(
    /heightScale must be from 0.1 to 2/,
  );
});

test("a scene in react-three-game's shape opens and runs", () => {
  const components = (list) =>
    Object.fromEntries(Object.entries(list).map(([type, properties]) => [type.toLowerCase(), { type, properties }]));
  const { prefab, notes } = open({
    root: {
      id: "scene",
      components: components({ AmbientLight: { intensity: 0.5 } }),
      children: [
        {
          id: "floor",
          components: components({
            Transform: { position: [0, 2, 30], rotation: [-Math.PI / 2, 0, 0] },
            Geometry: { geometryType: "plane", args: [20, 20] },
            Material: { color: "orange", wireframe: false },
            Physics: { type: "fixed" },
          }),
        },
        {
          id: "ball",
          components: {
            ...components({
              Transform: { position: [0, 6, 30] },
              Geometry: { geometryType: "sphere", args: [1, 32, 16] },
              Physics: { type: "dynamic" },
              Data: { data: { score: 1 } },
            }),
            model: null,
          },
        },
        { id: "hidden", disabled: true, components: components({ Geometry: {}, Physics: {} }) },
      ],
    },
  });
  const sim = start("buggy", createStage(prefab));
  drive(sim, 2);
  expect([notes, sim.level.all.length, at(sim, "ball").position.y]).toEqual([[], 2, expect.closeTo(3, 1)]);
});

test("the frozen level and replay of version 1 open whole", () => {
  const [level, replay] = ["level", "replay"].map((kind) => readFileSync(`tests/files/samples/${kind}-v1.json`));
  expect(levelDocument(restore(level, SUPPLIES).prefab)).toEqual(JSON.parse(level));
  const { run } = restore(replay, SUPPLIES);
  expect([
    run.starters[0].graph.nodes.length,
    run.log.ticks,
    run.tracks[0].length,
    run.log.inputAt(0)[0].actions,
  ]).toEqual([18, 120, 7, { throttle: 1 }]);
});

test("flat out and unsteered, the buggy goes over the island's loop, and nearly always drives out whole", () => {
  const outcomes = Array.from({ length: 12 }, (_, i) => {
    const spawn = { x: 55 + i / 6, z: 260 + i / 2, heading: Math.PI };
    const sim = start("buggy", stageOf("island", { landscape: { elevation: () => 11, boulders: 0 }, spawn }));
    const run = drive(sim, 19, { throttle: 1 }, ({ z }) => z < -20);
    expect(highest(run, ({ altitude }) => altitude)).toBeGreaterThan(26);
    expect(lowest(run, ({ up }) => up.y)).toBeLessThan(-0.95);
    expect(own(sim).referee.progress.done).toHaveLength(1);
    const whole = run.at(-1).z < -20 && run.at(-1).up.y > 0.9 && own(sim).damage.detached === 0;
    sim.dispose();
    return whole;
  });
  expect(outcomes.filter(Boolean).length).toBeGreaterThanOrEqual(10);
});

test("on foot the driver walks, jumps, pushes the house's door open, and climbs back in", () => {
  const sim = start(
    "house",
    stageOf("flat", { nodes: [grounded("step", [30, 0, 0], { ...box([1, 1, 1], "red"), ...FIXED })] }),
  );
  const order = () => sim.step([{ actions: {}, orders: [{ type: "walk" }] }]);
  const walkTo = (x, z) =>
    drive(sim, 6, () => ({
      walkX: x - own(sim).walker.body.motion.position.x,
      walkZ: z - own(sim).walker.body.motion.position.z,
    }));
  order();
  walkTo(6, 14);
  expect(distance(own(sim).walker.body.motion.position, vec3(6, 0.83, 14))).toBeLessThan(0.2);
  order();
  expect(own(sim).walker.body).toBeDefined();
  drive(sim, 0.05, { brake: 1 });
  drive(sim, 0.55);
  expect(own(sim).walker.body.motion.position.y - 0.83).toBeCloseTo(36 / (2 * 9.81), 0);
  walkTo(0.9, 6);
  walkTo(0.9, -1);
  expect(own(sim).walker.body.motion.position.z).toBeLessThan(0);
  order();
  expect(own(sim).walker.body).toBeUndefined();
});

test("a mover with no body to move is reported", () => {
  const { level } = stageOf("flat", { nodes: [part("lift", [0, 0, 0], { Mover: { offset: [0, 5, 0] } })] });
  expect(level.problems).toEqual([expect.stringContaining("a Mover needs Physics on its node")]);
});
