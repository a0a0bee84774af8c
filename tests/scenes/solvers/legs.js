// Drivers that work through a list of legs, measured as their mission is: in the space of its site.
import { rotate, unrotate } from "../../../src/math/quat.js";
import { invert, transformPoint } from "../../../src/math/transform.js";
import { UNIT } from "../../../src/math/vec3.js";
import { bearing, unit } from "./shared.js";

/** Gives a driver its samples, and a `find` for the level's bodies, in the space of a node. */
export const within = (nodeId, driver) => (sim) => {
  const { pose } = sim.stage.level.nodes.get(nodeId);
  const point = (at) => transformPoint(invert(pose), at);
  const way = (along) => unrotate(pose.rotation, along);
  const find = (id) => {
    const { position, velocity, rotation } = sim.level.byId.get(id).motion;
    return { ...point(position), velocity: way(velocity), nose: way(rotate(rotation, UNIT.z)) };
  };
  const drive = driver(sim);
  return (now) =>
    drive({
      ...now,
      ...point(now),
      velocity: way(now.velocity),
      nose: way(now.nose),
      up: way(now.up),
      spin: way(now.spin),
      find,
    });
};

/** A leg is `(now, seconds) => actions`, and gives nothing once it is done. After the last, the driver brakes. */
export const legs =
  (...list) =>
  () => {
    let [at, since] = [0, 0];
    return (now) => {
      for (; at < list.length; [at, since] = [at + 1, now.t]) {
        const actions = list[at](now, now.t - since);
        if (actions) return actions;
      }
      return { brake: 1 };
    };
  };

export const hold = (time, actions) => (_, seconds) => (seconds < time - 0.01 ? actions : undefined);

export const aheadOf = ({ velocity, nose }) => velocity.x * nose.x + velocity.z * nose.z;

/** Steers for a point at a speed, which is backwards if it is below 0. */
export function toward(now, point, speed) {
  const way = Math.sign(speed);
  const turn = bearing(now, { x: way * now.nose.x, z: way * now.nose.z }, point);
  return { steer: way * unit(2.5 * turn + 0.3 * now.spin.y), throttle: unit((speed - aheadOf(now)) / 1.5 + 0.2 * way) };
}

export const driveTo =
  (x, z, speed, near = 3) =>
  (now) =>
    Math.hypot(x - now.x, z - now.z) > near ? toward(now, { x, z }, speed) : undefined;
