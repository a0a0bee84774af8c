import { drawPusher } from "../../../src/content/missions/work/machines.js";
import { aheadOf, driveTo, hold, legs, toward, within } from "./legs.js";
import { bearing, changed, cruise, poseOf, preset, sketched, unit } from "./shared.js";

const handsOff = () => () => ({});

const stackCrates = (sim) => {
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
    const height = over || step.y > hook.y ? step.y : Math.max(step.y, 3.5, step.fire ? hook.y : 0);
    settled = over && Math.abs(hook.y - step.y) < 0.08 && (!step.fire || swing < 0.02) ? settled + 1 : 0;
    const fire = settled > 3 && steps.shift().fire ? 1 : 0;
    return {
      steer: unit(6 * (tip.angle - step.angle)),
      throttle: unit(1.5 * (step.out - tip.out)),
      lift: Math.max(unit(2 * (height - hook.y)), hook.y - height < 1 ? -0.4 : -1),
      fire,
    };
  };
};

const tow = legs(
  hold(2.6, { throttle: -0.3 }),
  driveTo(-1.8, -24, 10),
  driveTo(-1.8, -13, 8),
  driveTo(2, 1, 8),
  driveTo(1.8, 9, 8),
  driveTo(-2, 23, 8),
  driveTo(-1.5, 34, 9),
  driveTo(0, 58, 10),
  (now) => (aheadOf(now) > 0.5 ? { throttle: -0.3 } : undefined),
);

/** For a machine that turns on the spot. */
const face = (x, z) => (now) => {
  const turn = bearing(now, now.nose, { x, z });
  const steer = unit(2 * turn + 0.3 * now.spin.y + 0.2 * Math.sign(turn));
  if (Math.abs(turn) < 0.06) return undefined;
  return now.speed > 2 ? { brake: 1 } : { steer };
};

/** Drives at a thing until it is so far from the runway's middle line. */
const shove =
  (id, speed, beyond = 18.3) =>
  (now) => {
    const thing = now.find(id);
    return Math.abs(thing.x - 30) < beyond ? toward(now, thing, speed) : undefined;
  };

const lineUp = (x, z, id) => [face(x, z), driveTo(x, z, 11, 4), (now) => face(now.find(id).x, now.find(id).z)(now)];

function bareSweeper(sketch) {
  for (const x of [-1, 0, 1]) sketch.put("frame.beam.5", [x, 0, 0]);
  for (const z of [2, -2]) sketch.pair("wheel.powered", [2, 0, z], { settings: { topSpeed: 14 } });
  sketch.put("tool.blade", [0, 0, 3]);
  sketch.put("control.seat", [0, 1, -1]);
}

const sweep = legs(
  shove("crate", 9),
  ...lineUp(31, -257, "bale"),
  shove("bale", 8),
  ...lineUp(30, -239, "caravan"),
  shove("caravan", 8),
  ...lineUp(31, -221, "container"),
  shove("container", 8),
  ...lineUp(31, -211, "tractor"),
  shove("tractor", 6, 21),
);

/** Along the line through x, to a stop at z. */
const creep = (x, z, top, more) => (now) => {
  const gap = z - now.z;
  if (Math.abs(gap) < 0.2) return undefined;
  const speed = Math.sign(gap) * Math.min(top, Math.sqrt(3 * Math.abs(gap)));
  const actions = toward(now, { x, z: now.z + 4 * Math.sign(gap) }, speed);
  return { ...actions, ...(gap < 0 && { steer: 0 }), ...more };
};

const fetchLoad = (x) => [
  face(x, -41),
  driveTo(x, -41, 4, 1.5),
  face(x, -33),
  creep(x, -36.4, 3, { lift: -1 }),
  hold(1.4, { lift: 1, brake: 1 }),
  creep(x, -27.2, 3),
  hold(0.5, { lift: -1, brake: 1 }),
];

export const WORK = {
  "fragile-cargo": [
    {
      machine: changed("flatbed", (sketch) => {
        sketch.put("frame.cube.1", [1, 1, 1]);
        sketch.put("body.slim.5", [1, 4, 1], { front: "yp", top: "zp" });
      }),
      driver: (sim) => (now) => (now.t < 1.2 ? {} : cruise(now.z < 72 ? 8.5 : 16, 1)(sim)(now)),
    },
  ],
  "caravan-tow": [{ machine: preset("tow-car"), driver: within("at pass", tow) }],
  "clear-runway": [{ machine: sketched(bareSweeper), driver: within("at airfield", sweep) }],
  "leaning-obelisk": [
    {
      machine: sketched((sketch) => drawPusher(sketch, 3)),
      driver: within("at ruins", legs(driveTo(0, -33, 7, 1))),
    },
  ],
  weighbridge: [
    {
      machine: changed("forklift", (sketch) => sketch.put("frame.ballast.1", [0, 1, -1])),
      driver: within("at quarry", legs(...fetchLoad(5), creep(5, -40, 6), ...fetchLoad(-5), creep(-5, -31, 5))),
    },
  ],
  "crane-stack": [{ machine: preset("crane"), driver: stackCrates }],
  "logic-maze": [
    {
      machine: changed("robot", (sketch) =>
        sketch.put("sensor.distance", [0, 1, 2], { settings: { mode: "below", threshold: 11, drives: "steer" } }),
      ),
      driver: handsOff,
    },
  ],
  "night-shift": [
    {
      machine: changed("porter", (sketch) => {
        sketch.put("frame.beam.3", [0, 0, 4]);
        const settings = { mode: "above", threshold: 3, drives: "brake" };
        sketch.put("sensor.distance", [0, 0, 6], { top: "zp", front: "yn", settings });
      }),
      driver: handsOff,
    },
  ],
};
