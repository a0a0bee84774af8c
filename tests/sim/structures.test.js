import { describe, expect, test } from "vitest";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { fromAxisAngle } from "../../src/math/quat.js";
import { compose, transform } from "../../src/math/transform.js";
import { distance, UNIT, vec3 } from "../../src/math/vec3.js";
import { MOST_PIECES } from "../../src/sim/structures/structures.js";
import { decodeSnapshot, encodeSnapshot } from "../../src/sim/time/snapshot.js";
import { scatterScenery } from "../../src/terrain/scenery.js";
import { drive, highest, listen, lowest, own, sample, stageOf, start, unbreakable } from "../scenes/drive.js";
import { statesOf } from "../scenes/inspect.js";
import { sketched } from "../scenes/machines.js";
import { built, centreOfRubble, siteOf, takeOut } from "../scenes/structures.js";

const ruinsOf = (sim) => sim.breakables.structures.ruins;
const awake = (sim) => sim.breakables.bodies.filter(({ rigid }) => !rigid.isSleeping());

test("a structure is in the world only while something is near it", () => {
  const colliders = (stage) => {
    const sim = start("buggy", stage);
    drive(sim, 1);
    return sim.world.colliders.len();
  };
  expect(colliders(built(["flats", [0, 0, 40]], ["crate", [20, 0, 0]]))).toBe(colliders(built()));
  const sim = start("buggy", built(["cottage", [9, 0, 0]], ["crate", [-4, 0, 0]]));
  drive(sim, 3);
  expect(ruinsOf(sim)).toHaveLength(2);
  drive(sim, 6, { throttle: 1 });
  expect(sim.snapshot().state.breakables.structures).toEqual([]);
});

test("a level's fixed body leaves the world and comes back, and a distance sensor sees it from afar", () => {
  const stage = stageOf("flat", { nodes: [grounded("wall", [0, 2, 90], { ...box([20, 4, 2], "#ffffff"), ...FIXED })] });
  const sim = start("buggy", stage);
  const bodies = sim.world.bodies.len();
  drive(sim, 2);
  expect(sim.world.bodies.len()).toBe(bodies - 1);
  expect(highest(drive(sim, 9, { throttle: 0.4 }), ({ z }) => z)).toSatisfy((z) => z > 80 && z < 89);

  const watcher = sketched((sketch) => {
    sketch.put("frame.cube.1", [0, 0, 0]);
    sketch.put("sensor.distance", [0, 1, 0], { settings: { mode: "reading" } });
  });
  for (const each of [stage, built(["flats", [0, 0, 99]])]) {
    const watching = start(watcher, each);
    drive(watching, 3);
    expect(statesOf(watching, "distanceSensor")[0].output).toBeCloseTo(89, 0);
  }
});

describe("a hit", () => {
  test("at speed takes the buggy through a cottage, slower and whole, and leaves its far corners standing", () => {
    const sim = start("buggy", built(["cottage", [0, 0, 60]]));
    const heard = listen(sim, "shattered");
    const run = drive(sim, 9, { throttle: 1 });
    expect(run.at(-1).z).toBeGreaterThan(80);
    expect(
      lowest(
        run.filter(({ z }) => z > 50),
        ({ speed }) => speed,
      ),
    ).toBeLessThan(14);
    expect(own(sim).damage.detached).toBe(0);
    expect(new Set(heard.map(({ material }) => material))).toContain("brick");
    const { standing, structure } = siteOf(sim);
    expect(standing.filter((part) => Math.abs(structure.parts[part].position.x) > 4.5).length).toBeGreaterThan(12);
  });

  test("on a ten-storey building makes a hole, and does not bring it down", () => {
    const sim = start("buggy", built(["flats", [0, 0, 80]]));
    drive(sim, 8, { throttle: 1 });
    expect(ruinsOf(sim)[0].standing.length).toSatisfy((parts) => parts > 1900 && parts < 2000);
  });

  test("on a fence or a cone scatters it, and hardly slows the buggy", () => {
    const sim = start("buggy", built(["fence", [0, 0, 40]], ["cone", [0, 0, 50]]));
    const free = drive(start(), 5, { throttle: 1 }).at(-1);
    expect(drive(sim, 5, { throttle: 1 }).at(-1).speed).toBeGreaterThan(0.9 * free.speed);
    expect(ruinsOf(sim)).toMatchObject([{ standing: [] }, { standing: [] }]);
    expect(lowest(sim.breakables.bodies, ({ motion }) => motion.centre.z)).toBeGreaterThan(55);
  });

  test("adds up: the bulldozer pushes through a wall at a walk", () => {
    const sim = start("bulldozer", built(["cottage", [0, 0, 11]]));
    expect(
      drive(sim, 6, { throttle: 0.2 }).at(-1).z,
      "its middle; the wall is at 7, and the blade 4 m ahead",
    ).toBeGreaterThan(5);
  });

  test.each(["townhouse", "shop"])("with W held takes the tank through a %s and its rubble", (prop) => {
    const run = drive(start("tank", built([prop, [0, 0, 50], Math.PI])), 10, { throttle: 1 }, ({ z }) => z > 65);
    expect(run.at(-1).z).toBeGreaterThan(65);
  });

  test("from a cannon makes a hole at a distance", () => {
    const sim = start("tank", built(["flats", [0, 0, 45]]));
    drive(sim, 0.5);
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 1);
    expect(ruinsOf(sim)[0].standing.length).toBeLessThan(1997);
  });

  test("sets off a barrel, which sets off the next, which breaks a wall", () => {
    const sim = start(
      "buggy",
      built(["barrel", [0, 0, 40]], ["barrel", [5, 0, 44]], ["cottage", [11, 0, 44]], ["barrel", [-30, 0, 44]]),
    );
    const blasts = listen(sim, "explosion");
    drive(sim, 5, { throttle: 1 });
    expect(blasts).toHaveLength(2);
    expect(siteOf(sim, 2).isAsBuilt).toBe(false);
  });
});

describe("what loses its support", () => {
  test.each([
    ["water-tower", "x", 1],
    ["water-tower", "z", -1],
    ["chimney", "x", -1],
    ["chimney", "z", 1],
  ])("falls: a %s with one side's supports out falls to that side, %s %i", (prop, axis, side) => {
    const sim = start("buggy", built([prop, [0, 0, 80]]));
    const site = takeOut(sim, ({ position }) => side * position[axis] > -1 && position.y < 3);
    drive(sim, 9);
    const { x, y, z } = centreOfRubble(site);
    const [along, across] = axis === "x" ? [x, z - 80] : [z - 80, x];
    expect(side * along, "m, against a base that reaches under 3").toBeGreaterThan(5);
    expect(Math.abs(across)).toBeLessThan(side * along * 0.4);
    expect(y).toBeLessThan(3.5);
  });

  test("breaks what it lands on", () => {
    const sim = start("buggy", built(["water-tower", [0, 0, 80]], ["cottage", [15, 0, 80]]));
    takeOut(sim, ({ position }) => position.x > 0 && position.y < 3);
    drive(sim, 6);
    const cottage = siteOf(sim, 1);
    expect(cottage.standing.length).toBeLessThan(0.8 * cottage.structure.all.length);
  });

  test("settles, sleeps, leaves the world, and is bounded", () => {
    const sim = start(
      "buggy",
      built(...Array.from({ length: 30 }, (_, i) => ["cottage", [20 * (i % 6), 0, 60 + 20 * Math.floor(i / 6)]])),
    );
    for (let i = 0; i < 30; i++) {
      sim.breakables.structures.blast({ ...sim.stage.level.structures[i].pose.position, y: 2 }, 3);
      drive(sim, 0.1);
    }
    expect(sim.breakables.structures.pieces.length).toSatisfy(
      (count) => count > 0.8 * MOST_PIECES && count <= MOST_PIECES,
    );
    drive(sim, 20, {}, () => !sim.breakables.structures.anyPresent);
    expect(awake(sim)).toEqual([]);
    expect(sim.breakables.bodies).toEqual([]);
  });

  test("falls the same after a rewind, and in another process", () => {
    const stage = () =>
      built(["chimney", [0, 0, 40]], ["cottage", [14, 0, 42]], ["barrel", [12, 0, 34]], ["crate", [0, 0, 30]]);
    const sim = start("buggy", stage());
    takeOut(sim, ({ position }) => position.x > -1 && position.y < 3);
    const snapshots = [1, 2, 1.7, 1].map((seconds) => (drive(sim, seconds, { throttle: 0.3 }), sim.snapshot()));
    const finish = (each) => (drive(each, 8 - each.tick / 120 - 1e-6, { throttle: 0.3 }), each.hash());
    const hash = finish(sim);
    expect(ruinsOf(sim).flatMap(({ pieces }) => pieces).length).toBeGreaterThan(8);
    for (const snapshot of snapshots) {
      sim.restore(snapshot);
      expect(finish(sim)).toBe(hash);
    }
    const other = start("buggy", stage());
    other.restore(decodeSnapshot(encodeSnapshot(snapshots[3])));
    expect(finish(other)).toBe(hash);
  });
});

describe("a bridge", () => {
  const cross = (machine) => {
    const bank = (z) => grounded(`bank ${z}`, [0, 6, z], { ...box([20, 12, 60], "#ffffff"), ...FIXED });
    const nodes = [bank(0), bank(116), grounded("bridge", [0, 12, 58], { Structure: { prop: "bridge" } })];
    const sim = unbreakable(
      start(machine, stageOf("flat", { nodes: [...nodes, grounded("spawn", [0, 12, 18], { Spawn: {} })] })),
    );
    const end = drive(
      sim,
      25,
      ({ speed }) => ({ throttle: Number(speed < 6) }),
      ({ y, z }) => z > 95 || y < 8,
    ).at(-1);
    return { end, mass: own(sim).facts.mass, whole: siteOf(sim).isAsBuilt };
  };

  test.each(["buggy", "semi"])("carries the %s", (machine) => {
    expect(cross(machine)).toMatchObject({ end: { z: expect.closeTo(95, 0) }, whole: true });
  });

  test("breaks under 50 t", () => {
    const { end, mass, whole } = cross(
      sketched((sketch) => {
        for (let i = 0; i < 96; i++)
          sketch.put("frame.ballast.1", [(i % 4) - 1.5, Math.floor(i / 48), (Math.floor(i / 4) % 12) - 5.5]);
        for (const z of [-5.5, -1.5, 1.5, 5.5]) sketch.pair("wheel.powered.large", [2.5, 0, z]);
      }),
    );
    expect(mass).toSatisfy((kg) => kg > 49_000 && kg <= 50_000);
    expect(whole).toBe(false);
    expect(end.y).toBeLessThan(8);
  });
});

describe("a tree", () => {
  const island = stageOf("island", { nodes: [] });
  const trees = [3, 4, 5, 6]
    .flatMap((x) => scatterScenery(island.terrain, { level: 1, x, z: -3 }))
    .filter(({ kind }) => kind === "oak");
  const lone = trees
    .filter((tree) =>
      trees.every((other) => other === tree || Math.abs(other.x - tree.x) > 6 || Math.abs(other.z - tree.z) > 45),
    )
    .sort((a, b) => a.scale - b.scale);
  const before = (tree, metres) =>
    start("buggy", stageOf("island", { nodes: [], spawn: { x: tree.x, z: tree.z - metres } }));
  const toward =
    (tree) =>
    ({ x, nose }) => ({ throttle: 1, steer: 0.3 * (x - tree.x) + 2 * nose.x });

  test("slows the buggy by its size, does it no harm, and falls", () => {
    const [small, large] = [lone[0], lone.at(-1)].map((tree) => {
      const sim = before(tree, 35);
      const [last, hit] = drive(sim, 6, toward(tree), () => sim.environment.ground.felled.length > 0).slice(-2);
      const after = drive(sim, 0.05).at(-1);
      drive(sim, 5, { brake: 1 });
      expect(own(sim).damage.detached).toBe(0);
      expect(sample(sim).up.y).toBeGreaterThan(0.9);
      const [{ body, pose }] = sim.breakables.trees.fallen;
      const { x, z } = (body?.motion ?? pose).rotation;
      expect(1 - 2 * (x * x + z * z), "the upward share of its trunk").toBeLessThan(0.5);
      expect(hit.speed).toBeGreaterThan(10);
      return (distance(last.velocity, after.velocity) * own(sim).facts.mass) / (1900 * tree.scale ** 2);
    });
    // The momentum that it took, over its toughness.
    for (const share of [small, large]) expect(share).toSatisfy((it) => it > 0.6 && it < 1.5);
  });

  test("is pushed over from a standstill, and is back after a rewind", () => {
    const sim = before(lone.at(-1), 4.5);
    const snapshot = sim.snapshot();
    expect(drive(sim, 4, toward(lone.at(-1))).at(-1).z).toBeGreaterThan(lone.at(-1).z + 3);
    const hash = sim.hash();
    sim.restore(snapshot);
    expect(sim.breakables.trees.felled).toEqual({ cells: [], fallen: [] });
    drive(sim, 4, toward(lone.at(-1)));
    expect(sim.hash()).toBe(hash);
  });
});

test("holding W for 30 s ends whole and upright on the default island, and on 80% of 20 seeds", () => {
  const survives = (seed) => {
    const sim = start("buggy", stageOf("island", { seed }));
    const input = [{ actions: { throttle: 1 } }];
    for (let tick = 0; tick < 30 * 120; tick++) sim.step(input);
    const { up, x, z } = sample(sim);
    const isWell = own(sim).damage.detached === 0 && up.y > 0.7 && Math.hypot(x, z) > 500;
    sim.dispose();
    return isWell;
  };
  const outcomes = Array.from({ length: 20 }, (_, i) => survives(i + 1));
  expect(outcomes[0]).toBe(true);
  expect(outcomes.filter(Boolean).length).toBeGreaterThanOrEqual(16);
}, 300_000);

describe("the buggy", () => {
  const past = (size, at, throttle) => {
    const sim = start("buggy", stageOf("flat", { nodes: [grounded("it", at, { ...box(size, "#ffffff"), ...FIXED })] }));
    drive(sim, 8, { throttle });
    return own(sim).damage.detached;
  };

  test("takes a 30 cm kerb flat out, and a wall at 25 km/h, whole", () => {
    expect(past([40, 0.3, 2], [0, 0.15, 130], 1)).toBe(0);
    expect(past([40, 4, 2], [0, 2, 25], 0.205)).toBe(0);
  });

  test.each([8, 12, 16, 20])("keeps its seat when it lands on it at %i m/s", (speed) => {
    const sim = start();
    const { machine, facts } = own(sim);
    const over = transform(vec3(0, 4, 0), fromAxisAngle(UNIT.z, Math.PI));
    for (const body of machine.bodies) {
      body.place(compose(over, body.motion));
      body.launch(vec3(0, -speed, 0));
    }
    drive(sim, 1);
    const frame = machine.mountAt(facts.plan.mounts.findIndex(({ blockTypeId }) => blockTypeId === "frame.beam.5"));
    expect(own(sim).chassis).toBe(frame.body);
  });
});

test.each(["island", "dunes", "moon"])(
  "every structure of the %s stands for ten minutes untouched",
  (id) => {
    const sim = start("buggy", stageOf(id));
    const { structures } = sim.breakables;
    // Each is brought into the world, has its joints looked over, and if it is loose is let find its own rest.
    const sites = sim.stage.level.structures.map((_, index) => siteOf(sim, index));
    for (const site of sites) site.timers.dueAt = 1;
    for (const { rigid } of structures.bodies) rigid.wakeUp();
    const heard = listen(sim, "shattered", "explosion");
    for (let tick = 0; tick < 600 * 120; tick++) sim.step([]);
    expect(heard).toEqual([]);
    const hasMoved = ({ pieces, placed, structure }) =>
      structure.prop.loose
        ? distance((pieces[0].body?.motion ?? pieces[0].pose).position, placed.pose.position) > 0.5
        : pieces.length > 0;
    expect(sites.filter(hasMoved).map(({ placed }) => placed.id)).toEqual([]);
  },
  300_000,
);

test("the yard's stack of crates comes down when its foot is knocked away", () => {
  const sim = start("buggy", stageOf("dunes", { spawn: { x: -19, z: -65, heading: 0 } }));
  const site = siteOf(
    sim,
    sim.stage.level.structures.findIndex(({ id }) => id === "crate 1"),
  );
  expect(centreOfRubble(site).y - sim.stage.terrain.heightAt(0, 0)).toBeCloseTo(4.9);
  drive(sim, 3.5, { throttle: 1 });
  drive(sim, 3, { brake: 1 });
  expect(centreOfRubble(site).y - sim.stage.terrain.heightAt(0, 0)).toBeLessThan(2.5);
});
