import { rotate, unrotate } from "../../math/quat.js";
import { clamp, sum, WATER_DENSITY } from "../../math/scalar.js";
import { accumulate, add, addScaled, cross, dot, length, scale, sub, UNIT, vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { floatsOf, type Float } from "./floats.js";

/** Drag on each kilogram of displaced water: 1/s, and 1/m with speed. */
const LINEAR_DRAG = 0.25;
const QUADRATIC_DRAG = 0.035;
/** 1/s. Bobbing loses far more, to the waves that it makes. */
const HEAVE_DRAG = 6;
/** The most of a float's speed that one tick may take away; beyond it the explicit step would overshoot. */
const MAX_DRAG_PER_TICK = 0.5;

/** The share of its weight that water takes off stone or steel, which weigh a toy's weight and would float. */
const RUBBLE_BUOYANCY = 0.4;

const floatsByBody = new WeakMap<Body, Float[]>();

/** Adds the buoyancy and drag for one tick. Returns the volume under water. */
export function applyWater(body: Body, waterLevel: number, gravity: number, dt: number): number {
  const { position, rotation, velocity, spin } = body.motion;
  // The sums run in the body's frame, which saves turning every float.
  const up = unrotate(rotation, UNIT.y);
  const { min, max } = body.size.bounds;
  const lowest = vec3(up.x > 0 ? min.x : max.x, up.y > 0 ? min.y : max.y, up.z > 0 ? min.z : max.z);
  if (position.y + dot(lowest, up) > waterLevel) return 0;
  let floats = floatsByBody.get(body);
  if (!floats) floatsByBody.set(body, (floats = floatsOf(body.plan.colliders)));

  const [localVelocity, localSpin] = [unrotate(rotation, velocity), unrotate(rotation, spin)];
  const [lift, liftMoment, drag, dragMoment] = [vec3(), vec3(), vec3(), vec3()];
  let [displaced, resistance] = [0, 0];
  const density = body.sinks
    ? (RUBBLE_BUOYANCY * body.massProperties.mass) / sum(floats, ({ volume }) => volume)
    : WATER_DENSITY;
  for (const { centre: middle, volume, halfEdges, round, drag: share } of floats) {
    const [a, b, c] = halfEdges;
    const halfHeight = round ? length(a) : Math.abs(dot(a, up)) + Math.abs(dot(b, up)) + Math.abs(dot(c, up));
    const depth = clamp((waterLevel - position.y - dot(middle, up) + halfHeight) / (2 * halfHeight), 0, 1);
    if (!(depth > 0)) continue;
    // A ball's submerged cap holds 3d² − 2d³ of its volume.
    const wet = volume * (round ? depth * depth * (3 - 2 * depth) : depth);
    const arm = addScaled(sub(middle, body.massProperties.centre), up, (depth - 1) * halfHeight);
    const flow = add(localVelocity, cross(localSpin, arm));
    const rate = density * wet * (LINEAR_DRAG + QUADRATIC_DRAG * length(flow)) * share;
    // At the surface, a faired shape makes waves as a plain one does.
    const heave = density * wet * HEAVE_DRAG * (1 + (share - 1) * depth);
    const pull = addScaled(scale(flow, -rate), up, -heave * dot(flow, up));
    accumulate(lift, up, density * wet * gravity);
    accumulate(liftMoment, cross(arm, up), density * wet * gravity);
    accumulate(drag, pull);
    accumulate(dragMoment, cross(arm, pull));
    displaced += wet;
    resistance += rate + heave;
  }
  if (displaced === 0) return 0;
  const eased = Math.min(1, (MAX_DRAG_PER_TICK * body.massProperties.mass) / (resistance * dt));
  body.forces.add(
    rotate(rotation, addScaled(lift, drag, eased)),
    rotate(rotation, addScaled(liftMoment, dragMoment, eased)),
  );
  return displaced;
}
