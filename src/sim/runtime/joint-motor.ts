import type { Motor } from "../../machine/definition.js";
import type { Joint } from "../physics/joint.js";

/** Runs a motor that a block definition describes. `input` is added to the target that the motor names. */
export function runMotor(joint: Joint, motor: Motor, input: number): void {
  const { mode, inputTarget, stiffness, damping, maxForce = Number.MAX_SAFE_INTEGER } = motor;
  const position = motor.targetPosition + (inputTarget === "velocity" ? 0 : input);
  const velocity = motor.targetVelocity + (inputTarget === "position" ? 0 : input);
  if (mode === "velocity") joint.drive(0, velocity, 0, damping, maxForce);
  else joint.drive(position, mode === "full" ? velocity : 0, stiffness, damping, maxForce);
}
