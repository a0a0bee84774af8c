import type { BlockType } from "./block-type.js";
import type { MotorOverride } from "./definition.js";

/** The type with some values of its first joint's motor replaced. Nothing, for a type that has no such motor. */
export function overrideMotor(type: BlockType, { input: changes, ...values }: MotorOverride): BlockType | undefined {
  const [joint, ...moreJoints] = type.joints;
  if (!joint?.motor) return undefined;
  const action = changes?.action ?? joint.motor.input?.action;
  const input = action === undefined ? undefined : { ...joint.motor.input, ...changes, action };
  const controls = { ...type.controls };
  if (action !== undefined) controls[action] ??= { label: type.name, action };
  return { ...type, controls, joints: [{ ...joint, motor: { ...joint.motor, ...values, input } }, ...moreJoints] };
}
