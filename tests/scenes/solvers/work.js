import { cruise, kart, poseOf, preset, unit } from "./shared.js";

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

export const WORK = {
  "fragile-cargo": [
    {
      machine: preset("truck"),
      driver: (sim) => (now) => (now.t < 1.2 ? {} : cruise(now.z < 72 ? 8.5 : 16, 1)(sim)(now)),
    },
  ],
  "crane-stack": [{ machine: preset("crane"), driver: stackCrates }],
  "logic-maze": [
    {
      machine: kart("", (sketch) => {
        sketch.put("sensor.speed", [0, 1, 1], { settings: { mode: "below", threshold: 8, drives: "throttle" } });
        sketch.put("sensor.distance", [0, 1, 2], { settings: { mode: "below", threshold: 18, drives: "steer" } });
      }),
      driver: () => () => ({}),
    },
  ],
};
