// A machine and a scripted driver for each challenge. `npm run solve` records their runs into tests/solutions.
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { remaining } from "../../src/level/goals.js";
import { clamp } from "../../src/math/scalar.js";
import { own } from "./drive.js";
import { flyPlane } from "./pilots.js";

const unit = (value) => clamp(value, -1, 1);
const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));
const headingOf = ({ x, z }) => Math.atan2(x, z);
/** Radians that a point lies to the right of a direction. */
const bearing = (from, along, to) => wrap(headingOf(along) - headingOf({ x: to.x - from.x, z: to.z - from.z }));
const nextOf = (sim) => {
  const { course } = sim.stage.level;
  return (remaining(course, own(sim).referee.progress)[0] ?? course.goals[0]).position;
};
const poseOf = (sim, typeId) =>
  own(sim).machine.getMountWorldTransform(own(sim).machine.plan.mounts.find((mount) => mount.blockTypeId === typeId).id)
    .position;

const preset = (id) => () => buildPreset(id);
const sketched = (draw) => () => {
  const sketch = new Sketch();
  draw(sketch);
  return sketch.graph;
};

/** A beam and a seat on four wheels. */
const kart = (size = "", more = () => {}) =>
  sketched((sketch) => {
    sketch.put("frame.beam.5", [0, 0, 0]);
    sketch.put("control.seat", [0, 1, 0]);
    sketch.pair(`wheel.steering${size}`, [1, 0, 2]);
    sketch.pair(`wheel.powered${size}`, [1, 0, -2]);
    more(sketch);
  });

/** Heads for what is next at up to a speed, and slower the more it has to turn. */
const cruise =
  (top, caution = 0) =>
  (sim) =>
  (now) => {
    const turn = bearing(now, now.nose, nextOf(sim));
    return {
      steer: unit(2.5 * turn + 0.3 * now.spin.y),
      throttle: unit((top / (1 + caution * Math.abs(turn)) - now.speed) / 2 + 0.4),
    };
  };

function stackCrates(sim) {
  const mast = poseOf(sim, "joint.turntable");
  const polar = ({ x, y, z }) => ({
    angle: Math.atan2(x - mast.x, z - mast.z),
    out: Math.hypot(x - mast.x, z - mast.z),
    y,
  });
  const steps = ["left-crate", "right-crate"].flatMap((id, i) => {
    const [from, to] = [polar(sim.level.byId.get(id).motion.centre), polar({ x: 0, y: 0, z: 8 })];
    return [
      { ...from, y: 1.55, fire: true },
      { ...from, y: 4.2 + i },
      { ...to, y: 4.2 + i },
      { ...to, y: 2.6 + 1.2 * i, fire: true },
      { ...to, y: 5.5 },
    ];
  });
  let [settled, last] = [0, poseOf(sim, "joint.grabber")];
  return () => {
    const [step] = steps;
    if (!step) return {};
    const hook = poseOf(sim, "joint.grabber");
    hook.y -= sim.stage.terrain.heightAt(0, 0);
    const tip = polar(poseOf(sim, "joint.winch"));
    const swing = Math.hypot(hook.x - last.x, hook.z - last.z);
    last = hook;
    const over = Math.abs(tip.angle - step.angle) < 0.012 && Math.abs(tip.out - step.out) < 0.1;
    const height = over || step.y > hook.y ? step.y : Math.max(step.y, 3.5);
    settled = over && Math.abs(hook.y - step.y) < 0.08 && (!step.fire || swing < 0.02) ? settled + 1 : 0;
    const fire = settled > 3 && steps.shift().fire ? 1 : 0;
    return {
      steer: unit(6 * (tip.angle - step.angle)),
      throttle: unit(1.5 * (step.out - tip.out)),
      lift: unit(2 * (height - hook.y)),
      fire,
    };
  };
}

function shellTowers(sim) {
  const gun = own(sim).machine.contexts.find(({ plan }) => plan.kind === "cannon").mount;
  return () => {
    const target = nextOf(sim);
    const { position, rotation: q } = own(sim).machine.getMountWorldTransform(
      own(sim).machine.plan.mounts[gun.index].id,
    );
    const aim = { x: 2 * (q.x * q.z + q.w * q.y), y: 2 * (q.y * q.z - q.w * q.x), z: 1 - 2 * (q.x * q.x + q.y * q.y) };
    const range = Math.hypot(target.x - position.x, target.z - position.z);
    const [turn, raise] = [
      bearing(position, aim, target),
      (target.y - 1.4 - position.y) / range + (9.81 * range) / (2 * 80 * 80) - aim.y,
    ];
    return {
      hingeSpin: unit(8 * turn),
      lift: unit(10 * raise),
      fire: Math.abs(turn) + Math.abs(raise) < 0.008 ? 1 : 0,
    };
  };
}

const flyRings = (sim) =>
  flyPlane((now) => {
    const ring = nextOf(sim);
    return { height: ring.y, bank: now.altitude < 8 ? 0 : clamp(2.2 * bearing(now, now.velocity, ring), -0.75, 0.75) };
  });

/** Leans toward the velocity that it wants, and asks the assist for its rate of climb. */
const hop = (sim) => (now) => {
  const target = nextOf(sim);
  const landing = remaining(sim.stage.level.course, own(sim).referee.progress).length === 0;
  const gap = Math.hypot(target.x - now.x, target.z - now.z);
  const pace = Math.min(6, Math.sqrt(0.7 * gap), 0.4 * gap + (landing ? 0 : 2)) / gap;
  const [x, z] = ["x", "z"].map((axis) => 0.6 * ((target[axis] - now[axis]) * pace - now.velocity[axis]));
  const height = target.y + (landing ? Math.min(3 + gap / 3, 25) : 0);
  return {
    lift: clamp(0.4 * (height - now.y), -3, 4) / 8,
    pitch: unit(-z),
    roll: unit(-x),
  };
};

export const SOLVERS = {
  "first-drive": [preset("buggy"), cruise(40)],
  circuit: [kart(), cruise(21, 1.3)],
  "hill-climb": [
    sketched((sketch) => {
      sketch.put("frame.beam.5", [0, 0, 0]);
      sketch.put("control.seat", [0, 1, 0]);
      for (const z of [2, -2]) sketch.pair("frame.cube.1", [1, 0, z]);
      for (const z of [2, -2]) sketch.pair(z > 0 ? "wheel.steering.large" : "wheel.powered.large", [2, 0, z]);
    }),
    cruise(4),
  ],
  "gap-jump": [
    kart("", (sketch) => {
      sketch.put("air.gyroscope", [0, 1, -1], { settings: { levels: false } });
      sketch.put("utility.thruster.large", [0, 0, -3], { settings: { strength: 50 } });
    }),
    () => (now) => ({ throttle: now.z < 220 ? 1 : 0 }),
  ],
  "fragile-cargo": [preset("truck"), (sim) => (now) => (now.t < 1.2 ? {} : cruise(now.z < 72 ? 8.5 : 16, 1)(sim)(now))],
  "swinging-bridge": [kart(".small"), (sim) => (now) => (now.t < 2.6 ? {} : cruise(9)(sim)(now))],
  "crane-stack": [preset("crane"), stackCrates],
  demolition: [preset("tank"), shellTowers],
  "boat-crossing": [preset("boat"), cruise(40)],
  "air-rings": [preset("plane"), flyRings],
  "moon-hop": [
    sketched((sketch) => {
      sketch.put("air.gyroscope", [0, 0, 0], { settings: { lean: 35 } });
      sketch.put("control.seat", [0, 1, 0]);
      sketch.put("utility.thruster.small", [0, -1, 0], { front: "yp", top: "zp", settings: { strength: 40 } });
      sketch.pair("frame.plate.3x1", [1, -1, 0], { front: "zp", top: "xp" });
    }),
    hop,
  ],
  "logic-maze": [
    kart("", (sketch) => {
      sketch.put("sensor.speed", [0, 1, 1], { settings: { mode: "below", threshold: 8, drives: "throttle" } });
      sketch.put("sensor.distance", [0, 1, 2], { settings: { mode: "below", threshold: 18, drives: "steer" } });
    }),
    () => () => ({}),
  ],
};
