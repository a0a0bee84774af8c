import type { PlannedBehavior } from "../../machine/plan.js";
import { fromAxisAngle, rotate } from "../../math/quat.js";
import { IDENTITY, transform, type Transform } from "../../math/transform.js";
import { sub, ZERO, type Vec3 } from "../../math/vec3.js";

/** Places a piece of a model in the part that its animation moves. */
export const ANIMATED = { part: 1 };

/** The animated part's pose in block space, from a behaviour's state and props. No pose hides the part. */
export type Animation = (state: Record<string, number>, props: Record<string, unknown>) => Transform | undefined;

/** How a model shows a behaviour at work, with a part that has no body of its own. */
export interface ModelAnimation {
  /** A pack may put any behaviour under a model, and the part must stay still for one whose state it cannot read. */
  follows(behavior: PlannedBehavior): boolean;
  animate: Animation;
}

export function following(kind: string, animate: Animation): ModelAnimation {
  return { follows: (behavior) => behavior.kind === kind, animate };
}

/** Shows the part while a behaviour of this kind is `on`, or while any that has an output gives one. */
export function lit(kind?: string): ModelAnimation {
  return {
    follows: (behavior) => behavior.kind === kind || "drives" in behavior.props,
    animate: ({ on, output }) => (Math.abs(on ?? output) > 0.5 ? IDENTITY : undefined),
  };
}

export function turned(axis: Vec3, angle: number, about: Vec3 = ZERO): Transform {
  const rotation = fromAxisAngle(axis, angle);
  return transform(sub(about, rotate(rotation, about)), rotation);
}
