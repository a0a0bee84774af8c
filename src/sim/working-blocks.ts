import type { PlannedBehavior } from "../machine/plan.js";
import { compose, type Transform } from "../math/transform.js";
import { add, cross, sub, type Vec3 } from "../math/vec3.js";
import { motionAt, type EntrantFrame } from "./frame.js";

/** One block of a machine, as a frame has it. */
export interface WorkingBlock {
  props: PlannedBehavior["props"];
  state: Record<string, number>;
  /** In the world. */
  pose: Transform;
  velocityAt(point: Vec3): Vec3;
  /** It has broken off, or is otherwise on a piece that has come away from the seat's. */
  isOnFragment: boolean;
}

/** The blocks that have a kind of behaviour, but for debris that has been cleared away. */
export function blocksOfKind({ facts, map, motions, readings }: EntrantFrame, wanted: string): WorkingBlock[] {
  const blocks: WorkingBlock[] = [];
  facts.plan.behaviors.forEach(({ kind, props }, i) => {
    if (kind !== wanted) return;
    const mount = facts.behaviorMounts[i];
    const body = map.owners[mount];
    if (map.bodies[body].retired) return;
    const motion = motionAt(motions, body);
    blocks.push({
      props,
      state: readings[i] ?? {},
      pose: compose(motion, facts.plan.mounts[mount].localTransform),
      velocityAt: (point) => add(motion.velocity, cross(motion.spin, sub(point, motion.centre))),
      isOnFragment: map.bodies[body].isFragment && body !== map.owners[facts.seat],
    });
  });
  return blocks;
}
