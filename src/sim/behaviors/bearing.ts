import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const bearingSchema = v.object({
  /** N m or N. */
  friction: nonNegative,
});

/** A free joint, with the friction that lets it come to rest. */
const bearing: BehaviorFactory = (context) => {
  const { friction } = readProps(bearingSchema, context);
  const joint = context.joint()?.useForces();
  if (joint) joint.isBearing = true;
  if (joint?.plan.kind === "spherical") joint.setBallFriction(friction);
  else joint?.drive(0, 0, 0, 100 * friction, friction);
  return undefined;
};

export default bearing;
