import { describe, expect, test } from "vitest";
import { fromAxisAngle } from "../../src/math/quat.js";
import { AIR_DENSITY, DEGREE, EARTH_GRAVITY } from "../../src/math/scalar.js";
import { cross, distance, dot, length, normalize, scale, sub, UNIT, vec3 } from "../../src/math/vec3.js";
import { WIND } from "../../src/sim/wind.js";
import { runTrial } from "../../src/trial/trial.js";
import {
  blueprint,
  drive,
  highest,
  lowest,
  own,
  range,
  sample,
  simulator,
  stageOf,
  start,
  turnedRight,
} from "../scenes/drive.js";
import { freeSpace, launch, plane, sketched, spine, wheels } from "../scenes/machines.js";

const sea = () => stageOf("flat", { landscape: { elevation: () => -80, waterLevel: 0 } });
const trial = (machine) => runTrial(simulator, blueprint(machine));
const codesOf = (machine) => trial(machine).warnings.map(({ code }) => code);
const height = ({ y }) => y;
const AHEAD = { throttle: 1 };
const PARACHUTE = { "key:Slash": 1 };

describe("under water", () => {
  const sub = (...more) =>
    sketched(
      (sketch) => {
        sketch.put("water.tank", [0, 0, 0]);
        sketch.put("control.seat", [0, 1.5, 0]);
        sketch.put("water.screw.small", [0, 0, -1.5]);
        sketch.put("water.rudder", [0, 0, -2.5]);
      },
      ...more,
    );
  const twin = sub((sketch) => {
    sketch.put("water.tank", [0, 0, 2]);
    sketch.put("frame.cube.1", [0, 1.5, 2]);
  });

  test.each([
    ["the submarine", "submarine"],
    ["one tank with a seat on it", sub()],
    ["a pair of tanks", twin],
  ])("%s floats, dives on Z, holds its depth at rest and under way, and surfaces on X", (_, machine) => {
    const sim = start(machine, sea());
    const surface = drive(sim, 6).at(-1).y;
    const { centre, seatPose } = own(sim).facts;
    expect(surface - centre.y + seatPose.position.y, "the seat is dry").toBeGreaterThan(0.5);
    expect(drive(sim, 8, { lift: -1 }).at(-1).y).toBeLessThan(surface - 6);
    drive(sim, 5);
    const held = [...drive(sim, 10), ...drive(sim, 8, AHEAD)];
    expect(range(held, height)).toBeLessThan(0.5);
    expect(held.at(-1).speed).toBeGreaterThan(2);
    expect(turnedRight(drive(sim, 5, { throttle: 1, steer: 1 }))).toBeGreaterThan(0.5);
    drive(sim, 40, { lift: 1 }, ({ y }) => y > surface - 0.5);
    expect(drive(sim, 10).at(-1).y).toBeCloseTo(surface, 0);
    expect(trial(machine)).toMatchObject({ kind: "submarine", warnings: [] });
  });

  test("with the assist off, a tank keeps the water that it has", () => {
    const sim = start(sub(), sea());
    drive(sim, 2, { assist: 1 });
    drive(sim, 2, { lift: -1 });
    expect(drive(sim, 8).at(-1).velocity.y).toBeLessThan(-1);
  });

  test("the trial says when one is too light to dive, and iron ballast cures it", () => {
    const tower = (sketch) => {
      sketch.pair("frame.beam.3", [1.5, 0, 0]);
    };
    const iron = (sketch) => {
      for (const z of [0, 1, -1]) sketch.put("water.ballast", [0, -1.25, z]);
    };
    expect(codesOf(sub(tower))).toEqual(["cannot-dive"]);
    expect(codesOf(sub(tower, iron))).toEqual([]);
  });

  test("iron ballast sinks with one cube, and floats with two", () => {
    const depthWith = (cubes) => {
      const graph = sketched((sketch) => {
        sketch.put("water.ballast", [0, 0, 0]);
        for (let i = 0; i < cubes; i++) sketch.put("frame.cube.1", [0, 0.75 + i, 0]);
      });
      return -drive(start(graph, sea()), 20).at(-1).y;
    };
    expect(depthWith(1)).toBeGreaterThan(6);
    expect(depthWith(2)).toBeLessThan(2);
  });
});

describe("under sail", () => {
  const upwind = normalize(scale(WIND, -1));
  /** Holds W, and taps A and D to keep this many degrees to the right of the wind. */
  const helm =
    (degrees) =>
    ({ nose }) => {
      const off = Math.atan2(dot(nose, cross(upwind, UNIT.y)), dot(nose, upwind)) / DEGREE;
      const error = ((degrees - off + 540) % 360) - 180;
      return { throttle: 1, steer: Math.abs(error) > 4 ? Math.sign(error) : 0 };
    };
  const dinghy = (...parts) =>
    sketched((sketch) => {
      sketch.put("water.hull", [0, 0, 0]);
      sketch.put("water.bow", [0, 0, 3.5]);
      sketch.put("control.seat", [0, 1, -1]);
      sketch.put("water.sail", [0, 1, 1]);
      if (parts.includes("keel")) sketch.put("water.keel", [0, -1, 0]);
      if (parts.includes("rudder")) sketch.put("water.rudder", [0, 0, -2]);
    });

  test.each([
    ["the sailboat", "sailboat"],
    ["a hull, a sail, a keel and a rudder", dinghy("keel", "rudder")],
  ])("%s gains ground upwind on two tacks, and none when it heads straight there", (_, machine) => {
    const sim = start(machine, sea());
    drive(sim, 14, helm(-90));
    const beat = [...drive(sim, 18, helm(-50)), ...drive(sim, 25, helm(50))];
    expect(dot(sub(beat.at(-1), beat[0]), upwind)).toBeGreaterThan(40);
    expect(dot(beat.at(-1).velocity, cross(upwind, UNIT.y))).toBeGreaterThan(1);
    expect(lowest(beat, ({ up }) => up.y)).toBeGreaterThan(0.9);
    expect(dot(drive(sim, 30, helm(0)).at(-1).velocity, upwind)).toBeLessThan(0.5);
    expect(drive(sim, 20, helm(60)).at(-1).speed).toBeGreaterThan(1.5);
    expect(trial(machine)).toMatchObject({ kind: "sailboat", warnings: [] });
  });

  test("the trial finds fault with a boat that lacks its keel or its rudder", () => {
    expect(codesOf(dinghy("keel"))).toEqual(["no-steering"]);
    expect(codesOf(dinghy("rudder"))).toHaveLength(1);
  });

  test("a loose sail pulls nothing, and one that runs before the wind never outruns it", () => {
    const sim = start("sailboat", sea());
    const idle = drive(sim, 10);
    expect(Math.hypot(idle.at(-1).x - idle[0].x, idle.at(-1).z - idle[0].z)).toBeLessThan(0.5);
    const { speed } = drive(sim, 20, helm(180)).at(-1);
    expect(speed).toBeGreaterThan(3);
    expect(speed).toBeLessThan(length(WIND));
  });

  test("a sail drives a cart on land", () => {
    const cart = sketched(spine, wheels("wheel.steering", "wheel.free"), (sketch) =>
      sketch.put("water.sail", [0, 1, 0]),
    );
    expect(drive(start(cart), 6, AHEAD).at(-1).z).toBeGreaterThan(15);
  });
});

test("a rudder steers a boat whose one screw is fixed", () => {
  const skiff = (sketch) => {
    sketch.put("water.hull", [0, 0, 0]);
    sketch.put("water.bow", [0, 0, 3.5]);
    sketch.put("control.seat", [0, 1, 0]);
    sketch.put("water.screw.small", [0, -1, -1]);
  };
  const rudder = (sketch) => sketch.put("water.rudder", [0, 0, -2]);
  expect(codesOf(sketched(skiff))).toEqual(["no-steering"]);
  expect(trial(sketched(skiff, rudder))).toMatchObject({ kind: "boat", warnings: [] });
});

describe("in the air", () => {
  test("the jet takes off from the island on the throttle alone, passes 300 km/h, and turns", () => {
    const sim = start("jet", stageOf("island"));
    expect(drive(sim, 8, AHEAD).at(-1).altitude).toBeGreaterThan(25);
    expect(own(sim).damage.detached).toBe(0);
    const open = start("jet");
    expect(drive(open, 15, AHEAD).at(-1).speed).toBeGreaterThan(300 / 3.6);
    const turn = drive(open, 8, { throttle: 1, steer: 1 });
    expect(turnedRight(turn)).toBeGreaterThan(0.7);
    expect(lowest(turn, height)).toBeGreaterThan(40);
  });

  test.each([
    ["the quadcopter", "quadcopter"],
    [
      "a frame on four small propellers",
      sketched((sketch) => {
        sketch.put("frame.plate.3x3", [0, 0, 0]);
        sketch.put("control.seat", [0, 0.625, 0]);
        for (const z of [1, -1]) sketch.pair("air.propeller.small", [1, 0.625, z], { front: "yp", top: "zp" });
      }),
    ],
    ["the airship", "airship"],
    [
      "a beam under an envelope",
      sketched((sketch) => {
        sketch.put("frame.beam.5", [0, 0, 0]);
        sketch.put("control.seat", [0, -1, 1]);
        sketch.put("frame.cube.1", [0, -1, 0]);
        sketch.put("air.envelope", [0, 3, 0]);
        sketch.pair("frame.beam.2", [1.5, 0, 0], { front: "xp" });
        sketch.pair("air.propeller.small", [2, 0, 1]);
      }),
    ],
  ])("%s climbs, holds its height as it flies and turns, and lands whole", (_, machine) => {
    const sim = start(machine);
    const ground = sample(sim).y;
    drive(sim, 5, { lift: 1 });
    drive(sim, 4);
    const flight = [...drive(sim, 8, AHEAD), ...drive(sim, 5, { throttle: 1, steer: 1 })];
    expect(flight[0].y).toBeGreaterThan(20);
    expect(range(flight, height)).toBeLessThan(2);
    expect(highest(flight, ({ speed }) => speed)).toBeGreaterThan(12);
    expect(turnedRight(flight)).toBeGreaterThan(0.8);
    drive(sim, 8);
    expect(drive(sim, 20, { lift: -1 }).at(-1).y).toBeLessThan(ground + 0.5);
    expect(own(sim).damage.detached).toBe(0);
    expect(trial(machine).warnings).toEqual([]);
  });

  test("a first plane flies on a jet engine in place of its propeller", () => {
    const graph = plane({ engine: false, wingZ: -1 }, (sketch) => sketch.put("air.jet", [0, 0, -8]));
    expect(trial(graph)).toMatchObject({ kind: "plane", warnings: [] });
  });

  test("a parachute falls at the speed where its drag is the weight", () => {
    const graph = sketched((sketch) => {
      for (const y of [0, 1]) sketch.put("frame.ballast.1", [0, y, 0]);
      sketch.put("air.parachute", [0, 2, 0]);
    });
    const sim = launch(start(graph));
    expect(drive(sim, 3).at(-1).speed).toBeGreaterThan(28);
    drive(sim, 0.1, PARACHUTE);
    const terminal = Math.sqrt((2 * 1020 * EARTH_GRAVITY) / (AIR_DENSITY * 1.5 * Math.PI * 6 ** 2));
    expect(drive(sim, 8).at(-1).speed / terminal).toBeCloseTo(1, 1);
    drive(sim, 0.1, PARACHUTE);
    expect(drive(sim, 3).at(-1).speed).toBeGreaterThan(2 * terminal);
  });

  test("an air brake adds the drag of a flat plate", () => {
    const slowing = (actions) => {
      const stage = stageOf();
      stage.level.gravity = 0;
      const sim = start(
        sketched((sketch) => sketch.put("air.brake", [0, 0, 0])),
        stage,
      );
      drive(sim, 0.5, actions);
      return 1 / drive(launch(sim, vec3(0, 0, 10)), 0.1, actions).at(-1).speed - 1 / 10;
    };
    // Under a drag of k·v², 1/v grows by k/m each second.
    expect((slowing({ brake: 1 }) - slowing({})) / ((0.1 * 0.5 * AIR_DENSITY * 1.3 * 2) / 14)).toBeCloseTo(1, 1);
  });

  /** The lift and the drag on a wing that meets the air at this many degrees, in any one unit. */
  function forcesOn(typeId, degrees) {
    const stage = stageOf();
    stage.level.gravity = 0;
    const graph = sketched((sketch) => sketch.put(typeId, [0, 0, 0], { settings: { incidence: 0 } }));
    const sim = launch(start(graph, stage), vec3(0, 0, 10), fromAxisAngle(UNIT.x, -degrees * DEGREE));
    const [{ velocity }] = drive(sim, 0.01);
    return { lift: velocity.y, drag: 10 - velocity.z };
  }

  test("a long wing glides further than a plain one, and a delta still lifts where that has stalled", () => {
    const glide = (typeId) => forcesOn(typeId, 9).lift / forcesOn(typeId, 9).drag;
    expect(glide("air.wing.long")).toBeGreaterThan(1.4 * glide("air.wing"));
    expect(forcesOn("air.wing", 25).lift).toBeLessThan(forcesOn("air.wing", 15).lift);
    expect(forcesOn("air.wing.delta", 25).lift).toBeGreaterThan(1.5 * forcesOn("air.wing.delta", 15).lift);
  });
});

test.each(["jet", "quadcopter", "airship", "sailboat", "submarine"])(
  "with no air or water to push on, the %s keeps its momentum whatever is pressed",
  (id) => {
    const velocity = vec3(3, 1, 8);
    const sim = launch(start(id, freeSpace()), velocity);
    const last = drive(sim, 2, { throttle: 1, steer: 1, pitch: 1, lift: -1, brake: 1, ...PARACHUTE }).at(-1);
    expect(distance(last.velocity, velocity)).toBeLessThan(0.01);
    expect(length(last.spin)).toBeLessThan(0.001);
  },
);
