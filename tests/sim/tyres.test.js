import { describe, expect, test } from "vitest";
import { box, grounded } from "../../src/content/levels/nodes.js";
import { fromEuler } from "../../src/math/quat.js";
import { distance, dot, length, normalize, vec3 } from "../../src/math/vec3.js";
import {
  drive,
  highest,
  lowest,
  own,
  range,
  sample,
  stageOf,
  start,
  turnedRight,
  unbreakable,
  walled,
} from "../scenes/drive.js";
import { among, car, launch, sketched, slope, spine, wheels } from "../scenes/machines.js";

const reach = (sim, speed) => drive(sim, 20, { throttle: 1 }, (now) => now.speed >= speed);
const lowestUp = (samples) => lowest(samples, ({ up }) => up.y);
/** Radians between where it points and where it goes. */
const slide = ({ nose, velocity }) => Math.acos(Math.min(dot(nose, normalize(velocity)), 1));

describe("on level ground", () => {
  test.each([
    ["a seat, a frame and four wheels", car()],
    ["a kart", sketched(spine, wheels("wheel.steering.small", "wheel.powered.small"))],
    ["one on large wheels", sketched(spine, wheels("wheel.steering.large", "wheel.powered.large"))],
  ])("%s holds a turn at full speed", (_, graph) => {
    const sim = start(graph);
    drive(sim, 8, { throttle: 1 });
    const turn = drive(sim, 10, { throttle: 1, steer: 1 });
    expect(lowestUp(turn)).toBeGreaterThan(0.95);
    expect(turnedRight(turn)).toBeGreaterThan(Math.PI / 2);
    expect(turn.at(-1).speed).toBeGreaterThan(20);
  });

  test("a car that is thrown sideways slides, and does not roll", () => {
    const sim = start(car());
    drive(sim, 0.5);
    own(sim).chassis.launch(vec3(20, 0, 0));
    const skid = drive(sim, 6);
    expect(lowestUp(skid)).toBeGreaterThan(0.9);
    expect(skid.at(-1).speed).toBeLessThan(0.5);
  });

  test.each([
    ["a plain car", car()],
    ["the buggy", "buggy"],
  ])("Space with steering swings the tail of %s out, and letting go catches it", (_, machine) => {
    const [plain, pulled] = [0, 1].map((brake) => {
      const sim = start(machine);
      reach(sim, 20);
      return { turn: drive(sim, 1, { steer: 1, brake }), after: drive(sim, 2, { throttle: 1 }) };
    });
    expect(turnedRight(pulled.turn)).toBeGreaterThan(1.6 * turnedRight(plain.turn));
    expect(highest(pulled.turn, slide)).toBeGreaterThan(0.3);
    expect(highest(pulled.after, slide)).toBeLessThan(1);
    expect(slide(pulled.after.at(-1))).toBeLessThan(0.05);
    expect(lowestUp([...pulled.turn, ...pulled.after])).toBeGreaterThan(0.9);
  });

  test("a turn slides wider on sand than on grass, and wider again on snow, and none spins", () => {
    const [grass, sand, snow] = ["grass", "sand", "snow"].map((base) => {
      const sim = start("buggy", stageOf("flat", { landscape: { base } }));
      reach(sim, 18);
      return highest(
        drive(sim, 4, ({ speed }) => ({ steer: 1, throttle: Number(speed < 18) })),
        slide,
      );
    });
    expect(sand).toBeGreaterThan(1.5 * grass);
    expect(snow).toBeGreaterThan(Math.max(sand, 0.15));
    expect(snow).toBeLessThan(0.8);
  });

  test("powered wheels do not hold back a machine that thrusters push faster", () => {
    const booster = (sketch) => sketch.put("utility.thruster.large", [0, 0, -4.5]);
    const [powered, free] = ["wheel.powered", "wheel.free"].map(
      (wheel) => drive(start(sketched(spine, wheels(wheel, wheel), booster)), 8, { throttle: 1 }).at(-1).speed,
    );
    expect(free).toBeGreaterThan(50);
    expect(powered).toBeGreaterThan(0.99 * free);
  });
});

describe("among obstacles", () => {
  test.each([
    ["a plain car", car()],
    ["the buggy", "buggy"],
  ])("%s rides over a 5 cm lip at full speed", (_, machine) => {
    const run = drive(
      start(
        machine,
        among([
          [0, 0, 250],
          [40, 0.1, 100],
        ]),
      ),
      12,
      { throttle: 1 },
    );
    expect(run.at(-1).z).toBeGreaterThan(300);
    expect(range(run.slice(360), ({ y }) => y)).toBeLessThan(0.15);
    expect(run.at(-1).speed).toBeGreaterThan(30);
  });

  test("a car climbs a kerb of half its wheels' radius from a standstill against it", () => {
    const run = drive(
      start(
        car(),
        among([
          [0, 0, 53.4],
          [40, 0.8, 100],
        ]),
      ),
      6,
      { throttle: 0.2 },
    );
    expect(run.at(-1).y - run[0].y).toBeCloseTo(0.4, 1);
  });

  test.each([
    [0.1, true],
    [-0.1, false],
  ])("a gate %f m wider than a car is drawn lets it through: %s", (spare, fits) => {
    const { min, max } = own(start(car())).facts.bounds;
    const post = (side) => [
      [(side * (max.x - min.x + spare + 6)) / 2, 2, 15],
      [6, 4, 1],
    ];
    const run = drive(start(car(), among(post(1), post(-1))), 6, { throttle: 0.15 });
    expect(run.at(-1).z > 20).toBe(fits);
  });

  test.each([
    ["a plain car", car()],
    ["the buggy", "buggy"],
  ])("%s stops at a wall, and rebounds at under a fifth of its speed", (_, machine) => {
    const sim = unbreakable(start(machine, walled(100)));
    drive(
      sim,
      20,
      ({ speed }) => ({ throttle: Number(speed < 25) }),
      ({ z }) => z > 90,
    );
    const hit = drive(sim, 3);
    expect(hit[0].speed).toBeGreaterThan(24);
    expect(highest(hit, ({ z }) => z)).toBeLessThan(97);
    expect(highest(hit, ({ velocity }) => -velocity.z)).toBeLessThan(5);
    expect(highest(hit, ({ altitude }) => altitude)).toBeLessThan(3);
  });

  test("a car that is left on a hill stays there", () => {
    const sim = start(car(), slope(22));
    drive(sim, 3, { throttle: 1 });
    const from = drive(sim, 6).at(-1);
    expect(from.y).toBeGreaterThan(3);
    expect(distance(from, drive(sim, 10).at(-1))).toBeLessThan(0.01);
  });
});

describe("a wheel works from its own hub", () => {
  test("under a turret that carries the seat, turned across", () => {
    const graph = sketched((sketch) => {
      for (const z of [-2, 1]) sketch.put("frame.beam.3", [0, 0, z]);
      sketch.put("joint.turntable", [0, 0.75, 0]);
      sketch.put("control.seat", [0, 1.5, 0]);
    }, wheels("wheel.powered"));
    const sim = start(graph);
    drive(sim, 1.8, { hingeSpin: 1 });
    const run = drive(sim, 6, { throttle: 1 });
    expect(Math.abs(run.at(-1).nose.x)).toBeGreaterThan(0.95);
    expect(run.at(-1).velocity.z).toBeGreaterThan(25);
  });

  test("upside down, where forward is still the way that the nose points", () => {
    const graph = sketched((sketch) => {
      sketch.put("frame.beam.5", [0, 0, -1]);
      sketch.put("control.seat", [0, 0, 2]);
    }, wheels());
    const sim = launch(start(graph), vec3(), fromEuler(0, 0, Math.PI), 0.9);
    drive(sim, 1);
    const run = drive(sim, 4, { throttle: 1 });
    expect(run.at(-1).up.y).toBeLessThan(-0.99);
    expect(run.at(-1).velocity.z).toBeGreaterThan(15);
    expect(turnedRight(drive(sim, 3, { throttle: 0.3, steer: 1 }))).toBeGreaterThan(0.5);
  });

  test("crabwise, on turntables that the player has given a key", () => {
    const graph = sketched((sketch) => {
      sketch.put("frame.plate.3x3", [0, 0, 0]);
      sketch.put("control.seat", [0, 0.625, 0]);
      for (const x of [3, -3]) {
        sketch.put("frame.plate.3x3", [x, 0, 0]);
        for (const z of [1, -1]) {
          sketch.put("joint.turntable", [x, -0.375, z], { top: "yn", controls: { move: { action: "roll" } } });
          sketch.put("frame.cube.1", [x, -1.125, z]);
          sketch.put("wheel.powered.small", [x + 1, -1.125, z]);
        }
      }
    });
    const sim = start(graph);
    drive(sim, 1.8, { roll: 1 });
    const { velocity, nose } = drive(sim, 3, { throttle: 0.3 }).at(-1);
    expect(nose.z).toBeGreaterThan(0.95);
    expect(Math.abs(velocity.x)).toBeGreaterThan(6);
    expect(Math.abs(velocity.z)).toBeLessThan(1.5);
  });

  const onDeck = (Physics) => {
    const nodes = [
      grounded("ice", [0, 0, 0], { ...box([200, 0.4, 200], "#ffffff"), Physics: { type: "fixed", friction: 0 } }),
      grounded("deck", [0, 0.6, 0], { ...box([30, 0.8, 60], "#ffffff"), Physics }),
    ];
    return launch(start(car(), stageOf("flat", { nodes })), vec3(), undefined, 1.85);
  };

  test("on a moving deck, where its brakes hold it to the deck and not to the ground", () => {
    const sim = onDeck({ type: "kinematicVelocity", linearVelocity: [1, 0, 2] });
    expect(distance(drive(sim, 3, { brake: 1 }).at(-1).velocity, vec3(1, 0, 2))).toBeLessThan(0.05);
  });

  test("on a loose deck, which takes as much momentum backward as the car gains", () => {
    const sim = onDeck({ type: "dynamic", mass: 2000, friction: 0.6 });
    const [deck] = sim.level.moving;
    drive(sim, 1);
    const { velocity } = drive(sim, 1.5, { throttle: 1 }).at(-1);
    expect(velocity.z).toBeGreaterThan(4);
    expect((-deck.motion.velocity.z * 2000) / (velocity.z * own(sim).facts.mass)).toBeCloseTo(1, 1);
  });
});

describe("steering by what carries the wheels", () => {
  const servos = (sketch) => {
    sketch.pair("joint.hinge.servo", [1, 0, 2], { top: "xp", front: "zp" });
    sketch.pair("wheel.free", [2, 0, 2]);
  };
  const skis = (sketch) => sketch.pair("wheel.ski", [1, 0, 2]);
  const bent = (sketch) => {
    sketch.put("joint.hinge.small", [0, 0, 3], { top: "zp", front: "xp" });
    sketch.put("frame.beam.2", [0, 0, 4.5]);
    sketch.pair("wheel.powered", [1, 0, 5]);
  };
  const bogie = (sketch) => {
    sketch.put("frame.beam.2", [0, 0, 3.5]);
    sketch.put("joint.turntable", [0, -0.75, 4], { top: "yn" });
    sketch.put("frame.cube.1", [0, -1.5, 4]);
    sketch.pair("wheel.free", [1, -1.5, 4]);
    sketch.put("frame.half.1", [0, -0.75, -2]);
    sketch.put("frame.cube.1", [0, -1.5, -2]);
    sketch.pair("wheel.powered", [1, -1.5, -2]);
  };
  const machines = [
    ["a servo at each wheel", sketched(spine, wheels(null), servos)],
    ["skis", sketched(spine, wheels(null), skis)],
    ["a hinge in its middle", sketched(spine, wheels(null), bent)],
    ["a turntable over its axle", sketched(spine, bogie)],
  ];

  test.each(machines)("%s pulls away and turns either way", (_, graph) => {
    for (const steer of [1, -1]) {
      const run = drive(start(graph), 8, { throttle: 0.25, steer });
      expect(run[180].z - run[0].z).toBeGreaterThan(0.5);
      expect(steer * turnedRight(run)).toBeGreaterThan(Math.PI / 2);
      expect(lowestUp(run)).toBeGreaterThan(0.9);
    }
  });

  test.each(machines)("%s stays put when it is only steered", (_, graph) => {
    const sim = start(graph);
    const from = sample(sim);
    const end = drive(sim, 6, { steer: 1 }).at(-1);
    expect(distance(from, end)).toBeLessThan(1.5);
    expect(length(end.velocity)).toBeLessThan(0.05);
  });
});
