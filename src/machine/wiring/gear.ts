import * as v from "valibot";
import { identifier, nonNegative } from "../../checks/validate.js";
import { DisjointSets } from "../../math/disjoint-sets.js";
import { groupBy } from "../../math/group.js";
import { rotate } from "../../math/quat.js";
import { length2, minBy } from "../../math/scalar.js";
import { invert, type Transform, transformPoint } from "../../math/transform.js";
import { dot, length, reject, sub, UNIT } from "../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../assembly.js";
import { jointIdOf, type Diagnostic, type PlannedJoint } from "../plan.js";
import type { Wiring } from "../wire.js";

const toothedSchema = v.object({
  blockId: identifier,
  /** m from its axis to where its teeth meet another's. A rack has none. */
  radius: nonNegative,
  /** m from a rack's middle to its ends. */
  reach: v.optional(nonNegative, 0),
});

/** A gear turns about its block's Y. A rack slides along its Z, and has teeth on both sides. */
export const gearSchema = v.object({
  ...v.omit(toothedSchema, ["blockId"]).entries,
  /** Wired: those whose meshing with it this one sees to. */
  mates: v.optional(v.array(toothedSchema), []),
});

export type Toothed = v.InferOutput<typeof toothedSchema>;

/** m from a rack's middle to the line of its teeth. */
export const RACK_HALF_WIDTH = 0.5;
/** m by which teeth may miss their ideal places, and still mesh. */
const SLACK = 0.15;
/** m by which a gear may miss another, and still seem meant for it. */
const NEAR = 1.2;

/** Whether a gear's teeth are between another gear's or a rack's. */
export function meshes(
  gear: Transform,
  radius: number,
  mate: Transform,
  { radius: theirs, reach }: Omit<Toothed, "blockId">,
): boolean {
  const { x, y, z } = transformPoint(invert(mate), gear.position);
  if (Math.abs(y) > 0.3 || Math.abs(dot(rotate(gear.rotation, UNIT.y), rotate(mate.rotation, UNIT.y))) < 0.98)
    return false;
  if (theirs > 0) return Math.abs(length2(x, z) - radius - theirs) < SLACK;
  return Math.abs(Math.abs(x) - radius - RACK_HALF_WIDTH) < SLACK && Math.abs(z) < reach;
}

const sizeOfTeeth = ({ behavior }: PlacedBehavior): Omit<Toothed, "blockId"> => ({
  radius: Number(behavior.props.radius) || 0,
  reach: Number(behavior.props.reach) || 0,
});

/** The joint that already turns a gear's base about the gear's own axis, or slides a rack's along it. */
function findShaft(own: PlannedJoint, { joints }: Assembly): PlannedJoint | undefined {
  return [...joints.values()].find(
    ({ kind, bodyBId, localAxisB, localAnchorB }) =>
      bodyBId === own.bodyAId &&
      kind === own.kind &&
      Math.abs(dot(localAxisB, own.localAxisA)) > 0.99 &&
      (kind === "prismatic" || length(reject(sub(localAnchorB, own.localAnchorA), localAxisB)) < 0.05),
  );
}

/** Warns of each gear that meshes with none, though it is near another. Call it once they have their mates. */
function findNearMisses(gears: PlacedBehavior[]): Diagnostic[] {
  const settled = new Set<string>();
  for (const { behavior } of gears)
    for (const { blockId } of behavior.props.mates as Toothed[]) settled.add(blockId).add(behavior.blockId);
  return gears.flatMap((gear): Diagnostic[] => {
    const { radius } = sizeOfTeeth(gear);
    if (radius === 0 || settled.has(gear.behavior.blockId)) return [];
    const spacingTo = (other: PlacedBehavior): number => radius + (sizeOfTeeth(other).radius || RACK_HALF_WIDTH);
    const near = gears.find((other) => {
      const { x, y, z } = transformPoint(invert(other.pose), gear.pose.position);
      const apart = length2(x, Math.max(Math.abs(z) - sizeOfTeeth(other).reach, 0));
      // Gears on one shaft are not meant to mesh.
      return apart > SLACK && apart < spacingTo(other) + NEAR && Math.abs(y) < NEAR;
    });
    if (!near) return [];
    const blockIds = [gear.behavior.blockId, near.behavior.blockId];
    for (const id of blockIds) settled.add(id);
    const cells = spacingTo(near);
    const message = `These teeth do not mesh. Set the centres ${cells} ${cells === 1 ? "cell" : "cells"} apart, flat and level with each other.`;
    return [{ level: "warning", code: "unmeshed-gear", message, blockIds }];
  });
}

/**
 * Finds which gears mesh, and keys a gear to the shaft that it stands on. Each has a small motor, which is its
 * `bearing` behaviour turned into an `actuator`: left to itself, only the smallest of a train with no other drive uses it.
 */
const wireGears: Wiring = (gears, assembly, diagnostics) => {
  const trains = new DisjointSets(gears.length);
  const jointOf = ({ behavior }: PlacedBehavior): PlannedJoint | undefined =>
    assembly.joints.get(jointIdOf(behavior.blockId));
  const shafts = gears.map((gear) => jointOf(gear) && findShaft(jointOf(gear)!, assembly));
  const placeOf = new Map(gears.map(({ behavior }, i) => [behavior.blockId, i]));

  gears.forEach((gear, i) => {
    const { radius } = sizeOfTeeth(gear);
    const mates: Toothed[] = [];
    gears.forEach((mate, j) => {
      const size = sizeOfTeeth(mate);
      if (radius === 0 || (size.radius > 0 && j <= i) || mate.behavior.bodyId === gear.behavior.bodyId) return;
      // A rack may slide into mesh later.
      if (!meshes(gear.pose, radius, mate.pose, { ...size, reach: 2 * size.reach })) return;
      mates.push({ blockId: mate.behavior.blockId, ...size });
      trains.join(i, j);
    });
    gear.behavior.props.mates = mates;
    const shaft = shafts[i];
    if (!shaft) return;
    const fellow = placeOf.get(shaft.blockId) ?? shafts.indexOf(shaft);
    trains.join(i, fellow);
  });

  diagnostics.push(...findNearMisses(gears));

  const powered = new Set(
    assembly.behaviors.flatMap(({ behavior }) => (behavior.kind === "actuator" ? [behavior.blockId] : [])),
  );
  const motors = new Set<string>();
  for (const train of groupBy([...gears.keys()], (i) => trains.find(i)).values()) {
    const choiceOf = (i: number): unknown => gears[i].behavior.props.motor;
    const free = train.filter((i) => !shafts[i]);
    const chosen = free.filter((i) => choiceOf(i) === "on");
    const isDriven = chosen.length > 0 || train.some((i) => powered.has(shafts[i]?.blockId ?? ""));
    const smallest = minBy(
      free.filter((i) => choiceOf(i) === "auto"),
      (i) => sizeOfTeeth(gears[i]).radius || 1000,
    );
    for (const i of isDriven || smallest === undefined ? chosen : [smallest]) motors.add(gears[i].behavior.blockId);
  }

  gears.forEach((gear, i) => {
    if (shafts[i]) Object.assign(jointOf(gear)!, { kind: "fixed", stops: false, limits: undefined });
  });
  for (const { behavior } of assembly.behaviors) {
    if (!placeOf.has(behavior.blockId)) continue;
    if (!motors.has(behavior.blockId)) behavior.controls = {};
    else if (behavior.kind === "bearing") behavior.kind = "actuator";
  }
};

export default wireGears;
