import { describe, expect, test } from "vitest";
import { STRUCTURE } from "../../src/content/blocks/structure.js";
import { exampleCatalog } from "../../src/content/catalog.js";
import { drawKart } from "../../src/content/missions/kart.js";
import { PRESETS } from "../../src/content/presets.js";
import { runTrial } from "../../src/trial/trial.js";
import { snapTo } from "../scenes/blocks.js";
import { json, snapyard } from "../scenes/command.js";
import { blueprint, drive, highest, simulator, start } from "../scenes/drive.js";
import { openWater } from "../scenes/judges.js";
import {
  blockAt,
  boat,
  car,
  fourEngined,
  helicopter,
  plane,
  sketched,
  slope,
  spine,
  wheels,
} from "../scenes/machines.js";

const trial = (machine) => runTrial(simulator, blueprint(machine));
/** Only its tail can roll it, which takes it round at under 4° a second. */
const longWinged = (sketch) => {
  sketch.put("frame.beam.5", [0, 0, 0]);
  sketch.put("control.seat", [0, 1, 1]);
  sketch.put("air.propeller", [0, 0, 3]);
  sketch.pair("air.wing.long", [3.5, 0, 0]);
  sketch.pair("air.flap", [1.25, 0, -2]);
  sketch.put("air.fin", [0, 1.25, -2], { top: "xn" });
  sketch.pair("wheel.steering", [1, 0, 2]);
};
const wideBumper = (sketch) => {
  sketch.put("frame.cube.1", [0, 0, 3]);
  sketch.put("frame.beam.3", [0, 0, 4], { front: "xp" });
  sketch.pair("frame.beam.5", [4, 0, 4], { front: "xp" });
};
const screws = (sketch) => sketch.pair("water.screw", [1, 0, -2]);
const ballast =
  (...places) =>
  (sketch) =>
    places.forEach((at) => sketch.put("frame.ballast.1", at));
const off = (measured, said) => Math.abs(said / measured - 1);

describe("it is silent about a machine that works", () => {
  test.each(PRESETS.map(({ id }) => id))("the preset %s", (id) => expect(trial(id).warnings).toEqual([]));

  test.each([
    ["car", car()],
    ["plane", plane()],
    ["rotorcraft", helicopter()],
    ["platform", fourEngined("utility.thruster.small")],
    ["boat", boat(screws)],
    [
      "car",
      sketched((sketch) => {
        sketch.put("frame.beam.5", [0, 0, -1]);
        sketch.put("frame.cube.1", [0, 0, 2]);
        sketch.put("control.seat", [0, 1, 0], { front: "xp" });
      }, wheels()),
    ],
    ["structure", sketched(spine)],
  ])("a plain %s", (kind, graph) => expect(trial(graph)).toMatchObject({ kind, warnings: [] }));
});

describe("its figures are what a longer outing finds", () => {
  const laden = car(ballast([0, 1, -1], [0, 1, -2], [0, 1, 0]));

  test.each([
    ["a light car", car()],
    ["a laden one", laden],
  ])("%s", (_, graph) => {
    const { topSpeed, timeTo100, turningCircle, climb } = trial(graph).figures;
    const run = drive(start(graph), 40, { throttle: 1 });
    expect(off(run.at(-1).speed, topSpeed)).toBeLessThan(0.05);
    expect(off(run.find(({ speed }) => speed > 100 / 3.6).t, timeTo100)).toBeLessThan(0.1);
    const circle = drive(start(graph), 20, { throttle: 0.09, steer: 1 }).slice(240);
    expect(off(highest(circle, ({ x }) => x) + highest(circle, ({ x }) => -x), turningCircle)).toBeLessThan(0.05);
    const [under, over] = [-4, 8].map((more) => drive(start(graph, slope(climb + more)), 8, { throttle: 1 }).at(-1));
    expect(under.z).toBeGreaterThan(8);
    expect(over.z).toBeLessThan(3);
  });

  test("a plane", () => {
    const { takeOffSpeed, topSpeed } = trial(plane()).figures;
    const run = drive(start(plane()), 60, ({ t }) => ({ throttle: 1, pitch: Number(t < 12) }));
    expect(off(run.find(({ y }) => y > run[0].y + 0.5).speed, takeOffSpeed)).toBeLessThan(0.1);
    expect(off(run.at(-1).speed, topSpeed)).toBeLessThan(0.1);
  });

  test("a helicopter lifts a little less than its spare lift, and not a little more", () => {
    const { mass } = simulator.factsOf(blueprint(helicopter()));
    const spare = trial(helicopter()).figures.spareLift * mass;
    expect(spare).toBeCloseTo(25_000 / 9.81 - mass, 0);
    const rises = (blocks) =>
      drive(
        start(
          helicopter(
            {},
            ballast(
              ...[
                [1, 1, 0],
                [-1, 1, 0],
                [2, 1, 0],
                [-2, 1, 0],
              ].slice(0, blocks),
            ),
          ),
        ),
        6,
        { lift: 1 },
      ).at(-1).altitude > 5;
    expect(spare).toSatisfy((kilograms) => kilograms > 1000 && kilograms < 2000);
    expect([rises(2), rises(4)]).toEqual([true, false]);
  });

  test("a boat floats as deep as Archimedes has it", () => {
    const raft = sketched((sketch) => {
      for (const x of [-1, 0, 1]) sketch.put("water.float", [x, 0, 0]);
      sketch.put("frame.ballast.1", [0, 1, 0]);
    });
    const { figures, warnings } = trial(raft);
    expect(figures.draught).toBeCloseTo((3 * 45 + 500) / 1000 / 9, 2);
    expect(warnings.map(({ code }) => code)).toEqual(["too-little-power"]);
    const top = drive(start(boat(screws), openWater()), 30, { throttle: 1 }).at(-1).speed;
    expect(off(top, trial(boat(screws)).figures.topSpeed)).toBeLessThan(0.25);
  });
});

describe("it names the cause and the cure, and the blocks", () => {
  const tower = (sketch) =>
    [1, 2, 3, 4, 5, 6].forEach((y) => sketch.put(y > 3 ? "frame.ballast.1" : "frame.cube.1", [0, y, -1]));
  const noMotor = wheels("wheel.free", "wheel.free");

  test.each([
    ["rolls-over", /weight is [\d.]+ m up.*wider apart/, car(tower), [0, 6, -1]],
    ["too-little-power", /Nothing drives it/, sketched(spine, noMotor), [1, 0, 2]],
    ["too-little-power", /Nothing pushes it/, plane({ engine: false })],
    [
      "too-little-lift",
      /weighs [\d,]+ kg, and can lift 2,550 kg/,
      helicopter({}, ballast([1, 1, 0], [-1, 1, 0], [2, 1, 0], [-2, 1, 0])),
      [0, 2, 0],
    ],
    [
      "too-little-lift",
      /wings need \d+ km\/h/,
      plane({ panels: 1 }, ballast([0, 1, 0], [0, 1, -1], [0, 1, 1], [0, 2, 0], [0, 2, -1], [0, 2, 1])),
      [2, 0, 0],
    ],
    [
      "no-steering",
      /steering wheels/,
      sketched(spine, noMotor, (sketch) => sketch.put("utility.thruster.small", [0, 0, -4])),
      [1, 0, 2],
    ],
    ["no-steering", /tips of the wings/, plane({ ailerons: false, panels: 3 }), [8, 0, 0]],
    ["out-of-balance", /nearly all its weight is on the front wheels/, sketched(drawKart, wideBumper), [1, 0, 2]],
    ["no-steering", /tips of the wings/, sketched(longWinged), [3.5, 0, 0]],
    [
      "no-pitch-control",
      /control surfaces on the tail/,
      plane({ elevator: "air.fin", ailerons: false }),
      [0, 1.25, -6],
    ],
    ["out-of-balance", /Lift is [\d.]+ m ahead of the weight. Move the wings back./, plane({ wingZ: 2 }), [2, 0, 2]],
    ["out-of-balance", /Lift is [\d.]+ m behind the weight. Move the wings forward./, plane({ wingZ: -4 }), [2, 0, -4]],
    [
      "thrust-off-centre",
      /Lift is [\d.]+ m behind the weight. Move the rotor forward./,
      helicopter({ mastZ: -3 }),
      [0, 2, -3],
    ],
    [
      "scraping",
      /scrapes? the ground/,
      sketched(spine, wheels("wheel.free"), (sketch) => sketch.put("frame.cube.1", [0, -1, -3])),
      [0, -1, -3],
    ],
    [
      "jammed-joint",
      /cannot move/,
      car((sketch) => {
        sketch.put("joint.piston", [0, 1, -1]);
        sketch.put("frame.beam.2", [0, 1.5, -2], { front: "yp", top: "zp" });
        sketch.put("frame.cube.1", [0, 2, -1], { onlyTo: blockAt(sketch.graph, 0, 1.5, -2) });
      }),
      [0, 1, -1],
    ],
    [
      "too-little-power",
      /screw is [\d.]+ m above the water. Lower it./,
      boat((sketch) => {
        sketch.put("frame.cube.1", [0, 1, -1]);
        sketch.put("water.screw", [0, 1, -2]);
      }),
      [0, 1, -2],
    ],
  ])("%s: %s", (code, words, graph, blamed) => {
    const { warnings } = trial(graph);
    expect(warnings).toEqual([{ code, message: expect.stringMatching(words), blockIds: expect.any(Array) }]);
    if (blamed) expect(warnings[0].blockIds).toContain(blockAt(graph, ...blamed));
  });

  test("sinks", () => {
    const lead = { ...STRUCTURE[0], id: "test.lead", mass: 15_000 };
    const catalog = exampleCatalog.withPack([lead]);
    const graph = boat(screws);
    const { id } = snapTo(graph, graph.getNode(blockAt(graph, 0, 0, 0)), "zp", lead.id, { catalog });
    const { warnings } = runTrial(simulator, blueprint(graph, catalog));
    expect(warnings).toEqual([{ code: "sinks", message: expect.stringMatching(/Add floats/), blockIds: [id] }]);
  });
});

test("snapyard trial prints the same", () => {
  expect(json("trial", "preset:buggy")).toEqual(trial("buggy"));
  expect(snapyard("trial", "preset:buggy").stdout).toMatch(/^Car\nTop speed: 122 km\/h\n[^]*No problems.\n$/);
  expect(snapyard("trial", "preset:none")).toMatchObject({ status: 2, stderr: expect.stringContaining("none") });
});
