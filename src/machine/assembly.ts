import { DisjointSets } from "../math/disjoint-sets.js";
import { rotate } from "../math/quat.js";
import { minBy } from "../math/scalar.js";
import { compose, type Transform } from "../math/transform.js";
import { accumulate, cross, length, normalize, reject, scale, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import {
  massOf,
  mountIdOf,
  type MachinePlan,
  type PartRef,
  type PlannedBehavior,
  type PlannedBody,
  type PlannedJoint,
} from "./plan.js";

/** A behaviour with its block's pose in the machine's space. */
export interface PlacedBehavior {
  behavior: PlannedBehavior;
  pose: Transform;
}

/** Bodies that joints hold together, with what wiring needs to know about them. Up is always +Y. */
export interface Assembly {
  bodies: PlannedBody[];
  joints: Map<string, PlannedJoint>;
  behaviors: PlacedBehavior[];
  mass: number;
  centre: Vec3;
  /** The seat, else a part of the heaviest body. Its motion counts as the machine's. */
  chassis: PartRef;
  seated: boolean;
  forward: Vec3;
  right: Vec3;
}

/** Returns a function that gives the same number for bodies which these joints hold together. */
export function linkBodies(bodies: readonly PlannedBody[], joints: Iterable<PlannedJoint>): (bodyId: string) => number {
  const numbers = new Map(bodies.map((body, i) => [body.id, i]));
  const linked = new DisjointSets(bodies.length);
  for (const joint of joints) linked.join(numbers.get(joint.bodyAId)!, numbers.get(joint.bodyBId)!);
  return (bodyId) => linked.find(numbers.get(bodyId)!);
}

/** The seat that the player has chosen, else the first. */
export function drivingSeatOf(behaviors: readonly PlacedBehavior[]): PlacedBehavior | undefined {
  const seats = behaviors.filter(({ behavior }) => behavior.kind === "seat");
  return seats.find(({ behavior }) => behavior.props.driver === true) ?? seats[0];
}

/** The plan's separate pieces. The machine proper comes first: the one with a seat, else the heaviest. */
export function findAssemblies(plan: MachinePlan): Assembly[] {
  const rootOf = linkBodies(plan.bodies, plan.joints);
  const origins = new Map(plan.bodies.map(({ id, origin }) => [id, origin]));

  const pieces = new Map<number, Pick<Assembly, "bodies" | "joints" | "behaviors">>();
  const pieceOf = (bodyId: string): Pick<Assembly, "bodies" | "joints" | "behaviors"> => {
    const root = rootOf(bodyId);
    if (!pieces.has(root)) pieces.set(root, { bodies: [], joints: new Map(), behaviors: [] });
    return pieces.get(root)!;
  };
  for (const body of plan.bodies) pieceOf(body.id).bodies.push(body);
  for (const joint of plan.joints) pieceOf(joint.bodyAId).joints.set(joint.id, joint);

  const active = new Set(plan.behaviors.map(({ blockId }) => blockId));
  const mounts = new Map(plan.mounts.filter(({ blockId }) => active.has(blockId)).map((mount) => [mount.id, mount]));
  for (const behavior of plan.behaviors) {
    const origin = origins.get(behavior.bodyId)!;
    pieceOf(behavior.bodyId).behaviors.push({
      behavior,
      pose: compose(origin, mounts.get(mountIdOf(behavior))!.localTransform),
    });
  }

  const assemblies = [...pieces.values()].map((piece): Assembly => {
    const masses = new Map(piece.bodies.map((body) => [body, massOf(body)]));
    const moment = vec3();
    let mass = 0;
    for (const [body, own] of masses) {
      accumulate(moment, body.origin.position, own);
      mass += own;
    }
    const seat = drivingSeatOf(piece.behaviors);
    const gaze = seat ? reject(rotate(seat.pose.rotation, UNIT.z), UNIT.y) : UNIT.z;
    const forward = length(gaze) > 0.1 ? normalize(gaze) : UNIT.z;
    const { blockId, partId } = seat?.behavior ?? minBy(masses, ([, own]) => -own)![0].sourceParts[0];
    const centre = scale(moment, 1 / (mass || 1));
    return {
      ...piece,
      mass,
      centre,
      chassis: { blockId, partId },
      seated: !!seat,
      forward,
      right: cross(forward, UNIT.y),
    };
  });
  const rankOf = ({ behaviors, seated }: Assembly): number =>
    Number(seated) + Number(drivingSeatOf(behaviors)?.behavior.props.driver === true);
  return assemblies.sort((a, b) => rankOf(b) - rankOf(a) || b.mass - a.mass);
}
