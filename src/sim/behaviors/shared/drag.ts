import { unrotate } from "../../../math/quat.js";
import { invert, transformPoint } from "../../../math/transform.js";
import { length, scale, sub, type Vec3 } from "../../../math/vec3.js";
import type { Body } from "../../physics/body.js";

/** The most of a point's speed that one drag may take away in a tick. Several on a light body must not overshoot. */
const STEADY_SHARE = 0.2;

/** Resists `flow`, which is all or a part of the velocity of a point in the world, by `rate` newtons for each m/s. */
export function dragAt(body: Body, point: Vec3, flow: Vec3, rate: number, dt: number): void {
  const speed = length(flow);
  if (speed === 0 || body.rigid.isSleeping()) return;
  const { motion } = body;
  const mass = body.massAt(transformPoint(invert(motion), point), unrotate(motion.rotation, scale(flow, 1 / speed)));
  body.forces.addAt(scale(flow, -Math.min(rate, (STEADY_SHARE * mass) / dt)), sub(point, motion.centre));
}
