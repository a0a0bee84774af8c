// What a block does for its machine, in a word, worked out from where it sits and what it carries.
import { linkBodies } from "../../machine/assembly.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { jointIdOf, massOf, type MachinePlan, type PlannedJoint } from "../../machine/plan.js";
import { sum } from "../../math/scalar.js";

/** By behaviour kind. */
const JOBS: Record<string, string> = {
  latch: "Release",
  decoupler: "Release",
  grabber: "Grab",
  cannon: "Fire",
};
/** The joints of a limb, from the machine outward. */
const LIMB = ["Boom", "Arm", "Wrist"];
/** Each joint takes a walk over the machine, and past this many no list of names would be read anyway. */
const MOST_JOINTS = 40;

interface Mover {
  joint: PlannedJoint;
  carries(bodyId: string): boolean;
}

/** Within 45° of it. */
const isUpright = ({ localAxisA }: PlannedJoint): boolean => Math.abs(localAxisA.y) > 0.7;

/** A joint carries the side that does not stand on the ground; failing that, the one with no seat, or the lighter. */
function moverOf(joint: PlannedJoint, { bodies, joints, behaviors }: MachinePlan): Mover {
  const others = joints.filter((other) => other !== joint);
  const sideOf = linkBodies(bodies, others);
  const [a, b] = [joint.bodyAId, joint.bodyBId].map(sideOf);
  const footingOf = (side: number): number[] => {
    const own = bodies.filter(({ id }) => sideOf(id) === side);
    const count = (wanted: string): number =>
      behaviors.filter(({ kind, bodyId }) => kind === wanted && sideOf(bodyId) === side).length;
    return [own.filter(({ kind }) => kind === "fixed").length, count("wheel"), count("seat"), sum(own, massOf)];
  };
  const [first, second] = [a, b].map(footingOf);
  const lead = first.map((value, i) => value - second[i]).find((gap) => gap !== 0) ?? 1;
  return { joint, carries: (bodyId) => a !== b && sideOf(bodyId) === (lead > 0 ? b : a) };
}

function jobOfJoint(mover: Mover, all: Mover[], plan: MachinePlan): string {
  const { joint, carries } = mover;
  if (joint.kind === "prismatic") return isUpright(joint) ? "Raise" : "Extend";
  const hasGun = plan.behaviors.some(({ kind, bodyId }) => kind === "cannon" && carries(bodyId));
  if (isUpright(joint)) return hasGun ? "Turret" : "Swing";
  const bears = (parent: Mover, { joint: child }: Mover): boolean =>
    parent.carries(child.bodyAId) && parent.carries(child.bodyBId);
  const pivots = all.filter((each) => each.joint.kind === "revolute" && !isUpright(each.joint));
  if (hasGun && !pivots.some((other) => bears(mover, other))) return "Barrel";
  const depth = pivots.filter((other) => bears(other, mover)).length;
  const bearsJoints = plan.joints.some(({ bodyAId, bodyBId }) => carries(bodyAId) && carries(bodyBId));
  return depth === 0 && !bearsJoints ? "Tilt" : LIMB[Math.min(depth, LIMB.length - 1)];
}

/** By block id. A block that is left out, such as a bucket or a winch, is best known by its own name. */
export function findJobs(plan: MachinePlan, catalog: BlockCatalog): Map<string, string> {
  const jobs = new Map<string, string>();
  const joints = new Map(plan.joints.map((joint) => [joint.id, joint]));
  const movers: Mover[] = [];
  for (const { kind, blockId, blockTypeId, props } of plan.behaviors) {
    if (Object.hasOwn(JOBS, kind)) jobs.set(blockId, JOBS[kind]);
    const joint = joints.get(jointIdOf(blockId));
    const isPlain = kind === "actuator" && !props.steers && !props.rolls;
    if (joint && isPlain && catalog.get(blockTypeId).category === "Joints" && movers.length < MOST_JOINTS)
      movers.push(moverOf(joint, plan));
  }
  for (const mover of movers) jobs.set(mover.joint.blockId, jobOfJoint(mover, movers, plan));
  return jobs;
}
