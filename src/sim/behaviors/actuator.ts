import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { clamp, DEGREE, moveToward, wrapAngle } from "../../math/scalar.js";
import type { Handling } from "../mixer/handling.js";
import type { Steerer } from "../mixer/parts.js";
import { curvatureOf, plainAngleAt, windSteer } from "../mixer/steering.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";
import { aimingErrorOf } from "./shared/aim.js";
import { findOwnPress } from "./shared/own-contact.js";

const actuatorSchema = v.object({
  /** °/s or m/s. */
  speed: nonNegative,
  /** kN m or kN. */
  strength: nonNegative,
  /** The control sets where the joint goes, not how fast, so it returns to rest when let go. */
  returns: v.optional(v.boolean(), false),
  /** Wired: it carries wheels or skis, and steers them by the mixer's angle or by the player's own signal. */
  steers: v.optional(v.picklist(["mixed", "plain"])),
});

/** Radians or metres of error at which the motor gives its full strength. */
const FULL_EFFORT_ERROR = 0.01;
/** s. Damping over stiffness. */
const LAG = 0.04;
/** Radians or metres that the goal may run ahead of a joint that is held back. */
const LEASH = 0.15;
/** 1/s: how fast a turret closes on its aim. Much more, and the lag of the motor would make it overshoot. */
const AIMING_RATE = 10;

/** Radians: where the joint must stand to point its runners along the turn, given how those that carry it stand. */
function steeredPosition(steerer: Steerer, handling: Handling, steer: number): number {
  const curvature = curvatureOf(handling, steer);
  const carried = steerer.parent ? plainAngleAt(steerer.parent, curvature) : 0;
  return steerer.sense * (plainAngleAt(steerer, curvature) - carried);
}

/** A motor that chases a moving goal, so it holds a load without creeping and stays in step with its fellows. */
const actuator: BehaviorFactory = (context) => {
  const joint = context.joint()?.useForces();
  if (!joint) return undefined;
  const { speed: rated, strength, returns, steers } = readProps(actuatorSchema, context);
  const { kind } = joint.plan;
  const speed = rated * (kind === "revolute" ? DEGREE : 1);
  const stiffness = (1000 * strength) / FULL_EFFORT_ERROR;
  const { state } = context;
  const steerer = steers && context.mixer.addSteerer(context.mount, joint);
  const aimingError = aimingErrorOf(context, joint);
  state.goal = state.effort = state.blocked = 0;
  if (steers === "mixed") state.steer = state.trim = 0;

  /** Where the control puts the goal, from where it was. */
  const follow = (from: number, dt: number): number => {
    const error = aimingError?.();
    if (error !== undefined) return from + clamp(AIMING_RATE * error, -speed, speed) * dt;
    const input = clamp(context.read("move"), -1, 1);
    const { limits } = joint.plan;
    return returns && limits
      ? moveToward(from, input * (input > 0 ? limits.max : -limits.min), speed * dt)
      : from + input * speed * dt;
  };
  const steer = (dt: number): number => {
    const { min = -Infinity, max = Infinity } = joint.limits ?? {};
    state.trim = clamp(follow(state.trim, dt), min, max);
    state.steer = windSteer(state.steer, context.read("steer"), dt);
    const position = steerer!.sense === 0 ? 0 : steeredPosition(steerer!, context.rig.handling, state.steer);
    return state.goal + clamp(wrapAngle(state.trim + position - state.goal), -speed * dt, speed * dt);
  };

  /** A machine that strains against itself makes the solver shove it along, so the motor stops where it touches. */
  const pressOnItself = (way: number): number | undefined => {
    const { linkage, physics } = context;
    const moved = linkage.joinedTo(joint.b, joint);
    return moved.has(joint.a) ? undefined : findOwnPress(physics, joint, way, moved, linkage.joinedTo(joint.a));
  };

  /** Keeps the goal within reach of a joint that is held back. */
  const restrain = (from: number, goal: number): number => {
    const way = Math.sign(goal - from);
    const ahead = (to: number): number =>
      way * (kind === "revolute" ? wrapAngle(to - joint.position) : to - joint.position);
    const wasBlocked = state.blocked === way;
    const press = wasBlocked || ahead(from) > FULL_EFFORT_ERROR ? pressOnItself(way) : undefined;
    state.blocked = press === undefined ? 0 : way;
    if (press !== undefined) return wasBlocked ? from : from - way * (ahead(from) + press);
    return goal - way * Math.max(ahead(goal) - LEASH - Math.abs(goal - from), 0);
  };

  return {
    update(_, dt) {
      const { limits } = joint;
      const from = state.goal;
      let goal = steers === "mixed" ? steer(dt) : follow(from, dt);
      if (limits) goal = clamp(goal, limits.min, limits.max);
      const asked = (goal - from) / dt;
      if (asked !== 0) goal = restrain(from, goal);
      const rate = state.blocked ? 0 : asked;
      state.goal = limits ? goal : wrapAngle(goal);
      state.effort = rate === 0 ? 0 : 0.4;
      joint.drive(state.goal, rate, stiffness, LAG * stiffness, 1000 * strength);
    },
  };
};

export default actuator;
