import { describe, expect, test } from "vitest";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { writeFragment } from "../../src/files/link.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { poseOnTrack } from "../../src/recording/pose-track.js";
import { machineAt } from "../../src/recording/run.js";
import { chassisMotionOf, emptyFrame } from "../../src/sim/frame.js";
import { CUBE } from "../scenes/blocks.js";
import { folder, json, snapyard } from "../scenes/command.js";
import { blueprint, listen, sample, simulator, stageOf, start } from "../scenes/drive.js";
import { tug } from "../scenes/machines.js";

/** Holds each entrant's actions for a time. */
function hold(sim, seconds, ...actions) {
  for (let tick = 0; tick < 120 * seconds; tick++) sim.step(actions.map((each) => ({ actions: each })));
}

function order(sim, entrant, given) {
  const input = [];
  input[entrant] = { actions: {}, orders: [given] };
  return sim.step(input);
}

const join = (sim, entrant, machine, x, z, heading = 0) =>
  order(sim, entrant, { type: "join", machine: blueprint(machine), near: { x, z, heading } });

function sketched(draw) {
  const sketch = new Sketch();
  draw(sketch);
  return sketch.graph;
}

test("eight machines start on the island clear of each other and of the yard, and stay where they were put", () => {
  const sim = start(["buggy", "truck", "tank", "plane", "helicopter", "crane", "buggy", "walker"], stageOf("island"));
  const meetings = listen(sim, "collisionEnter");
  const before = sim.present.map(({ number }) => sample(sim, number));
  hold(sim, 3);
  const isMachine = ({ kind }) => kind === "machine";
  const clashes = meetings.filter(({ a, b }) =>
    isMachine(a) && isMachine(b) ? a.entrant !== b.entrant : a.kind === "level" || b.kind === "level",
  );
  expect(clashes.filter(({ a, b }) => isMachine(a) || isMachine(b))).toEqual([]);
  before.forEach((place, number) =>
    expect(distance(sample(sim, number), place), `entrant ${number}`).toBeLessThan(0.6),
  );
  expect(() => start(Array(9).fill("buggy"))).toThrow("at most 8 machines");
});

test("a starting place is not inside a wall", () => {
  const nodes = [grounded("wall", [-10, 2, 0], { ...box([8, 4, 8], "#ffffff"), ...FIXED })];
  expect(sample(start(["buggy", "buggy"]), 1).x).toBeLessThan(-5);
  expect(sample(start(["buggy", "buggy"], stageOf("flat", { nodes })), 1).x).toBeGreaterThan(5);
});

test("a machine that is set down where another stands goes ahead of it and to one side", () => {
  const sim = start("buggy", stageOf("island"));
  join(sim, 1, "truck", 0, 0, 0);
  expect(Math.hypot(sample(sim, 1).x, sample(sim, 1).z)).toBeLessThan(20);
  expect(sample(sim, 1).z).toBeGreaterThan(4);
  expect(Math.abs(sample(sim, 1).x)).toBeGreaterThan(6);
});

test("each entrant answers only to its own input, and has its own driver on foot", () => {
  const sim = start(["buggy", "buggy", "buggy"]);
  order(sim, 2, { type: "walk" });
  const { z } = sim.entrants[2].walker.body.motion.position;
  hold(sim, 2, {}, { throttle: 1 }, { throttle: 1, walkZ: -1 });
  expect(sample(sim, 0).speed).toBeLessThan(0.01);
  expect(sample(sim, 1).speed).toBeGreaterThan(10);
  expect(sample(sim, 2).speed).toBeLessThan(0.01);
  expect(z - sim.entrants[2].walker.body.motion.position.z).toBeGreaterThan(8);
  expect(sim.entrants[0].walker.body).toBeUndefined();
});

test("a machine that runs into another pushes it along", () => {
  const sim = start("tank");
  join(sim, 1, "buggy", 0, 25, Math.PI / 2);
  hold(sim, 5, { throttle: 1 });
  expect(sample(sim, 1).z).toBeGreaterThan(27);
});

test("a repair mends only its own entrant's machine", () => {
  const sim = start(["buggy", "buggy"]);
  for (const { damage, chassis, machine } of sim.present) damage.break(chassis, machine.linkage.linksOf(chassis));
  order(sim, 1, { type: "repair" });
  expect(sim.entrants[0].damage.detached).toBeGreaterThan(0);
  expect(sim.entrants[1].damage.detached).toBe(0);
});

const wall = sketched((sketch) => {
  sketch.put("control.seat", [0, 0, 1]);
  for (let x = -2; x <= 2; x++)
    for (let y = 0; y < 3; y++) sketch.put(x === 0 && y === 0 ? "frame.anchor.1" : CUBE, [x, y, 0]);
});

test("a shot breaks another's machine", () => {
  const sim = start(
    sketched((sketch) => ["frame.anchor.1", "utility.cannon"].forEach((typeId, y) => sketch.put(typeId, [0, y, 0]))),
  );
  join(sim, 1, wall, 0, 12);
  hold(sim, 1, { fire: 1 });
  expect(sim.entrants[1].damage.detached).toBeGreaterThan(0);
  expect(sim.entrants[0].damage.detached).toBe(0);
});

test("a blast breaks another's machine", () => {
  const sim = start(
    sketched((sketch) =>
      sketch.put("utility.explosive", [0, 0, 0], {
        settings: { power: 300 },
        controls: { detonate: { action: "fire" } },
      }),
    ),
  );
  join(sim, 1, wall, 0, 4.5);
  hold(sim, 0.2, { fire: 1 });
  expect(sim.entrants[1].damage.detached).toBeGreaterThan(0);
});

test("a distance sensor sees another's machine", () => {
  const sim = start(
    sketched((sketch) => {
      sketch.put("frame.anchor.1", [0, 0, 0]);
      sketch.put("sensor.distance", [0, 1, 0], { settings: { mode: "below", threshold: 15 } });
    }),
  );
  const reading = () => sim.entrants[0].machine.contexts[0].state.output;
  hold(sim, 0.1);
  expect(reading()).toBe(0);
  join(sim, 5, wall, 0, 12);
  hold(sim, 0.1);
  expect(reading()).toBe(1);
});

describe("a grabber", () => {
  function grab() {
    const sim = start("buggy", stageOf("flat"));
    join(sim, 0, tug(), 0, 0);
    join(
      sim,
      1,
      sketched((sketch) => [0, 1].forEach((y) => sketch.put(CUBE, [0, y, 0]))),
      0,
      8,
    );
    hold(sim, 3, { fire: 1, throttle: 0.1 });
    return sim;
  }

  test("tows another's machine", () => {
    const sim = grab();
    const { z } = sample(sim, 1);
    hold(sim, 4, { throttle: -0.5 });
    expect(z - sample(sim, 1).z).toBeGreaterThan(5);
  });

  test("lets go harmlessly of one that has left, though a newcomer's joint has taken its grip's place", () => {
    const sim = grab();
    order(sim, 1, { type: "leave" });
    join(sim, 2, "buggy", 30, 0);
    const joints = sim.world.impulseJoints.len();
    hold(sim, 0.1, { fire: 1 });
    expect(sim.world.impulseJoints.len()).toBe(joints);
  });
});

test("each entrant has its own progress", () => {
  const nodes = [
    grounded("star", [0, 1, 20], { Pickup: {} }),
    grounded("goal", [0, 0, 50], { Goal: { size: [60, 6, 10] } }),
  ];
  const sim = start(["buggy", "buggy", "buggy"], stageOf("flat", { nodes }));
  const finishes = listen(sim, "finished");
  hold(sim, 8, { throttle: 0.4 }, { throttle: 1 }, {});
  const [slow, fast, idle] = sim.present.map(({ referee }) => referee.progress);
  expect(slow.done).toEqual([{ id: "star", kind: "pickup" }]);
  expect(fast.done).toEqual([]);
  expect(idle.outcome).toBeUndefined();
  expect(finishes.map(({ entrant }) => entrant)).toEqual([1, 0]);
});

test("one who leaves takes machine, debris and driver along", () => {
  const sim = start();
  const bodies = sim.world.bodies.len();
  join(sim, 3, "tank", 20, 0);
  order(sim, 3, { type: "walk" });
  const { damage, chassis, machine } = sim.entrants[3];
  damage.break(chassis, machine.linkage.linksOf(chassis));
  expect(order(sim, 3, { type: "leave" })).toContainEqual({ type: "left", entrant: 3 });
  expect(sim.world.bodies.len()).toBe(bodies);
});

test("a machine that cannot run is refused with the reason, and its entrant keeps the one that it had", () => {
  const sim = start();
  const [before] = sim.entrants;
  expect(join(sim, 0, new BlockGraph(), 0, 0)).toContainEqual({
    type: "refused",
    entrant: 0,
    reason: "The machine has no blocks",
  });
  expect(sim.entrants[0]).toBe(before);
});

test("in a challenge a machine joins at the start, and one over the budget cannot win", () => {
  const sim = start(
    sketched((sketch) => sketch.put(CUBE, [0, 0, 0])),
    stageOf("first-drive"),
  );
  const [goal] = sim.stage.level.course.goals;
  join(sim, 0, "house", goal.position.x, goal.position.z);
  expect(distance(sample(sim), vec3(sim.stage.level.spawn.x, sample(sim).y, sim.stage.level.spawn.z))).toBeLessThan(3);
  expect(sim.entrants[0].referee.progress.outcome.reason).toContain("allows");
});

test("a frame is plain data, and tells where each machine is", () => {
  const timeline = simulator.start(stageOf("island"), [blueprint("buggy"), blueprint("tank")], "none");
  let events;
  for (let tick = 0; tick < 240; tick++)
    events = timeline.play([
      { actions: { throttle: 1 } },
      { actions: { fire: 1 }, orders: tick === 200 ? [{ type: "walk" }] : [] },
    ]);
  const frame = timeline.writeFrame(emptyFrame(), events);
  expect(structuredClone(frame)).toStrictEqual(frame);
  expect(chassisMotionOf(frame.entrants[0])).toEqual(timeline.sim.entrants[0].chassis.motion);
  expect(frame.props).toEqual(["shot", "shot", "shot"]);
  expect(frame.entrants[1].walker.canBoard).toBe(true);
  const { motions } = frame.entrants[0];
  timeline.play([]);
  expect(timeline.writeFrame(frame).entrants[0].motions).toBe(motions);
});

describe("a replay of several entrants", () => {
  const timeline = simulator.start(stageOf("island"), [blueprint("buggy"), blueprint("truck")], "none");
  const tank = blueprint("tank");
  for (let tick = 0; tick < 480; tick++) {
    const orders = { 100: [{ type: "join", machine: tank }, { type: "takeSeat" }], 400: [{ type: "leave" }] }[tick];
    timeline.play([
      { actions: { throttle: 1 } },
      { actions: { throttle: -0.3 } },
      undefined,
      { actions: { steer: 1 }, orders },
    ]);
  }
  const document = replayDocument(timeline.record(), SUPPLIES.levels);
  const altered = (alter) => {
    const copy = JSON.parse(JSON.stringify(document));
    alter(copy);
    return restore(JSON.stringify(copy), SUPPLIES).run;
  };

  test("verifies from a link, and knows who was where", () => {
    const { run } = restore(writeFragment(document), SUPPLIES);
    expect(simulator.verify(run).matches).toBe(true);
    expect([50, 200, 450].map((tick) => machineAt(run, 3, tick)?.name)).toEqual([undefined, "tank", undefined]);
    expect([50, 200].map((tick) => run.log.seatAt(tick))).toEqual([0, 3]);
    expect(distance(poseOnTrack(run.tracks[1], 480).position, timeline.sim.entrants[1].pose.position)).toBeLessThan(
      0.05,
    );
  });

  test("fails when a rival's input or track is altered, or a rival is left out", () => {
    expect(simulator.verify(altered(({ rivals }) => (rivals[0].actions[0][1].throttle = 1))).matches).toBe(false);
    expect(simulator.verify(altered(({ rivals }) => rivals[2].track[9]++)).matches).toBe(false);
    expect(simulator.verify(altered(({ rivals }) => rivals.pop())).matches).toBe(false);
  });

  test("is refused, with the place, when a rival is malformed", () => {
    expect(() => altered(({ rivals }) => rivals[0].track.pop())).toThrow("rivals[0].track");
    expect(() => altered(({ rivals }) => rivals.push(...Array(7).fill(rivals[1])))).toThrow("at most 7");
    expect(() => altered(({ rivals }) => (rivals[2].orders[0][1].machine.graph.nodes[0].typeId = "nope"))).toThrow(
      "nope",
    );
  });
});

test("run --rival adds machines at the next starting places, and records them", () => {
  const path = `${folder}/rivals.json`;
  const flags = ["--seconds", "2", "--input", "throttle=1"];
  const { samples, rivals } = json(
    "run",
    "preset:buggy",
    "--rival",
    "preset:tank",
    "--rival",
    "preset:truck",
    ...flags,
    "--record",
    path,
  );
  expect(rivals.map(({ detached }) => detached)).toEqual([0, 0]);
  for (const rival of rivals) {
    expect(rival.samples).toHaveLength(samples.length);
    expect(Math.abs(rival.samples.at(-1).position[0])).toBeGreaterThan(6);
    expect(Math.abs(rival.samples.at(-1).velocity[2])).toBeLessThan(0.1);
  }
  expect(json("verify", path).matches).toBe(true);
  const crowd = Array(8).fill(["--rival", "preset:buggy"]).flat();
  expect(snapyard("run", "preset:buggy", ...crowd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("at most 8"),
  });
});
