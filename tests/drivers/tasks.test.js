import { describe, expect, it } from "vitest";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { atLeast, rival, standing, start, trigger, zone } from "../../src/content/missions/mission.js";
import { football } from "../../src/content/missions/pieces.js";
import { createNode } from "../../src/level/prefab.js";
import { gapBetween } from "../../src/math/outline.js";
import { highest, lowest, stageOf } from "../scenes/drive.js";
import { runField } from "../scenes/rivals.js";

const route = (points, more) => createNode("way", { Route: { points: points.map(([x, z]) => [x, 0, z]), ...more } });
const wall = (id, [x, z], size) => grounded(id, [x, size[1] / 2, z], { ...box(size, "#ffffff"), ...FIXED });
const BEND = [
  [30, 0],
  [30, 50],
  [70, 80],
  [120, 80],
];

/** The player's buggy stands at the origin, unless it is given a task. */
function play(nodes, seconds, player = {}, until = () => false) {
  const stage = stageOf("flat", { nodes: [start(), ...nodes] });
  expect(stage.level.problems).toEqual([]);
  return runField(stage, [{ machine: "buggy", task: "park", route: "", ...player }], { seconds, until });
}

const gapsBetween = (a, b) => a.samples.map((now, i) => gapBetween(now, b.samples[i]));

describe("a rival's task", () => {
  it("follow keeps to its route and its pace, and stops at the end", () => {
    const [, truck] = play(
      [route(BEND), rival("r", [30, 0], { machine: "truck", task: "follow", route: "way", pace: 9 })],
      26,
    );
    for (const [x, z] of BEND) expect(lowest(truck.samples, (now) => gapBetween(now, { x, z }))).toBeLessThan(3);
    expect(truck.samples[100].speed).toBeGreaterThan(8);
    expect(highest(truck.samples, ({ speed }) => speed)).toBeLessThan(10);
    expect(gapBetween(truck.end, { x: 120, z: 80 })).toBeLessThan(3);
    expect(truck.end.speed).toBeLessThan(0.2);
  });

  it("follow with no route keeps behind its target", () => {
    const nodes = [
      route([
        [0, 0],
        [0, 300],
      ]),
      rival("r", [10, -30], { task: "follow" }),
    ];
    const gaps = gapsBetween(...play(nodes, 14, { task: "follow", route: "way", pace: 8 }));
    expect(Math.min(...gaps)).toBeGreaterThan(8);
    expect(gaps.at(-1)).toBeLessThan(18);
  });

  it("waits for its trigger", () => {
    const go = trigger("go", {}, atLeast(3, "seconds"));
    const [, { samples }] = play([go, route(BEND), rival("r", [30, 0], { route: "way", trigger: "go" })], 5);
    expect(samples[29].speed).toBeLessThan(0.1);
    expect(samples[49].speed).toBeGreaterThan(5);
  });

  it.each(["buggy", "tank"])("ram turns a %s round, and hits its target hard", (machine) => {
    const [player] = play([rival("r", [25, 30], { machine, task: "ram" })], 12);
    expect(highest(player.samples, ({ speed }) => speed)).toBeGreaterThan(3);
  });

  it("ram wins a sumo against one that stands still, and stays in the ring", () => {
    const ring = standing("ring", [0, 8], { Arena: { size: [44, 20, 44], round: true, countdown: 0, damage: 100 } });
    const nodes = [ring, rival("r", [5, 20, 180], { machine: "starter-kart", task: "park" })];
    const [player] = play(
      nodes,
      40,
      { machine: "bulldozer", task: "ram" },
      (sim) => sim.entrants[0].referee.progress.outcome,
    );
    expect(player.outcome).toMatchObject({ won: true });
  });

  it("chase goes round a wall, and arrives gently", () => {
    const runs = play([wall("wall", [0, 30], [24, 3, 1]), rival("r", [0, 60, 180], { task: "chase" })], 14);
    expect(Math.min(...gapsBetween(...runs))).toBeLessThan(7);
    expect(runs.map(({ detached }) => detached)).toEqual([0, 0]);
  });

  it("flee keeps away from a slower chaser, inside an arena", () => {
    const yard = standing("yard", [0, 0], { Arena: { size: [120, 20, 120], countdown: 0 } });
    const runs = play([yard, rival("r", [0, 25], { task: "flee", skill: "hard" })], 25, { task: "chase", pace: 7 });
    expect(runs[1].outcome).toBeUndefined();
    expect(Math.min(...gapsBetween(...runs))).toBeGreaterThan(9);
  });

  it("shoot comes within range, and knocks blocks off", () => {
    const [player, tank] = play([rival("r", [50, 50], { machine: "tank", task: "shoot", skill: "hard" })], 20);
    expect(player.detached).toBeGreaterThan(0);
    expect(Math.min(...gapsBetween(player, tank))).toBeGreaterThan(20);
  });

  it.each([
    [0, 20, 0],
    [20, 70, 180],
    [-30, 40, 90],
  ])("ball gets behind the ball from %i, %i, and scores", (...spot) => {
    const nodes = [
      football("ball", [10, 1.6, 40], 1.5),
      zone("net", [10, 90], [18, 8, 10]),
      trigger("scored", {}, atLeast(1, "inside", { of: "ball", zone: "net" })),
      rival("r", spot, { task: "ball", target: "ball", goal: "net", skill: "hard" }),
    ];
    const [player] = play(nodes, 45, {}, (sim) => sim.level.switches.size > 0);
    expect(player.progress.triggers[0].count).toBe(1);
  });

  it("park stands still, or goes to its zone and stands there", () => {
    const nodes = [zone("bay", [60, 30], [8, 4, 8]), rival("a", [-20, 0], { task: "park" })];
    const [, still, sent] = play([...nodes, rival("b", [20, 0], { task: "park", goal: "bay" })], 12);
    expect(gapBetween(still.end, still.samples[0])).toBeLessThan(0.2);
    expect(gapBetween(sent.end, { x: 60, z: 30 })).toBeLessThan(4);
    expect(sent.end.speed).toBeLessThan(0.2);
  });

  it("race backs away from a wall that it starts against, and goes round it", () => {
    const nodes = [wall("wall", [30, 4], [14, 3, 1]), route(BEND), rival("r", [30, 0], { route: "way" })];
    const [, racer] = play(nodes, 25);
    expect(lowest(racer.samples, ({ actions }) => actions.throttle ?? 0)).toBe(-1);
    expect(racer.end.x).toBeGreaterThan(115);
    expect(racer.end.speed).toBeLessThan(0.2);
    expect(racer.orders).toEqual([]);
  });
});
