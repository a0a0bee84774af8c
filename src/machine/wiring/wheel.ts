import * as v from "valibot";
import { directionSchema, finite, nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { rotate, unrotate } from "../../math/quat.js";
import { cross, dot, normalize, reject, UNIT, type Vec3 } from "../../math/vec3.js";
import type { PlacedBehavior } from "../assembly.js";
import { jointIdOf } from "../plan.js";
import type { Wiring } from "../wire.js";
import { sideOf } from "./shared/mix.js";
import { isRunner, rollingDirectionOf } from "./shared/rolling.js";

/**
 * A wheel's axle lies along its block's X. With `tyre` it has no body of its own. Without, it turns on its block's
 * unnamed joint, and steers on one named "steer" if it has one.
 */
export const wheelSchema = v.object({
  radius: positive,
  /** kW. A free wheel has none. */
  power: v.optional(nonNegative, 0),
  /** m/s at the tread. */
  topSpeed: v.optional(positive, 30),
  tyre: v.optional(
    v.object({
      centre: vec3Schema,
      width: positive,
      friction: nonNegative,
      steers: v.boolean(),
      /** A smooth tyre, which grips a road better and loose ground worse. */
      slick: v.optional(v.boolean()),
      /** For one of a track's contacts: m along the block's Z, back and ahead, over which it feels for the ground. */
      stretch: v.optional(v.tuple([finite, finite])),
    }),
  ),
  /** It is made to stand in one line with its fellows, and to lean. Only those at the front then steer. */
  leans: v.optional(v.boolean(), false),
  /** Wired: it is such a wheel, with another well ahead of it. */
  follows: v.optional(v.boolean(), false),
  /** Wired: the way that the machine rolls, in its own space. */
  forward: directionSchema,
  /** Wired: the way that the axle turns to roll forward, ±1, or 0 for a wheel that points across. */
  spin: v.picklist([-1, 0, 1]),
  /** Wired: the axis that it steers about, in its block's space. */
  kingpin: directionSchema,
});

const axleOf = ({ pose }: PlacedBehavior): Vec3 => rotate(pose.rotation, UNIT.x);

const wireWheels: Wiring = (wheels, assembly, diagnostics) => {
  const forward = rollingDirectionOf(assembly);
  if (wheels.every((wheel) => sideOf(dot(axleOf(wheel), assembly.right), 0.5) === 0))
    diagnostics.push({
      level: "warning",
      code: "sideways-wheels",
      message: "The wheels do not point the way the machine faces. Turn the seat, or put them on its sides.",
      blockIds: wheels.map(({ behavior }) => behavior.blockId),
    });
  const aheadOf = ({ pose }: PlacedBehavior): number => dot(pose.position, forward);
  const front = Math.max(...assembly.behaviors.filter(isRunner).map(aheadOf));
  for (const wheel of wheels) {
    const { blockId, props } = wheel.behavior;
    const axle = axleOf(wheel);
    // However the block was turned about its axle, the wheel steers about the vertical.
    const upright = Math.abs(axle.y) < 0.9 ? normalize(reject(UNIT.y, axle)) : rotate(wheel.pose.rotation, UNIT.y);
    const kingpin = assembly.joints.get(jointIdOf(blockId, "steer"));
    if (kingpin) kingpin.localAxisA = kingpin.localAxisB = upright;
    if (props.leans) props.follows = aheadOf(wheel) < front - 1;
    if (typeof props.fellows === "number" && typeof props.power === "number") props.power /= props.fellows;
    props.forward = forward;
    props.spin = sideOf(dot(axle, cross(UNIT.y, forward)), 0.5);
    props.kingpin = unrotate(wheel.pose.rotation, upright);
  }
};

export default wireWheels;
