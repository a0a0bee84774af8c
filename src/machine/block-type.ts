import { InputError } from "../checks/validate.js";
import { facing, type Quat } from "../math/quat.js";
import { sum } from "../math/scalar.js";
import { transform, transformPoint } from "../math/transform.js";
import { accumulate, vec3, type Vec3 } from "../math/vec3.js";
import type { BodyKind, CheckedDefinition, Geometry } from "./definition.js";
import { massShapeOf } from "./shape.js";

type InPart<T> = T & { partId: string };
export type Anchor = InPart<CheckedDefinition["anchors"][number]> & { orientation: Quat };
export type Collider = InPart<CheckedDefinition["colliders"][number]> & { id: string; mass: number };
export type Joint = CheckedDefinition["moreJoints"][number] & { pointA: Vec3; pointB: Vec3; axis: Vec3 };

export interface Part {
  id: string;
  rigidBodyKind: BodyKind;
  mass: number;
  /** The centre of mass, in block space. */
  centre: Vec3;
  colliders: Collider[];
  geometry: Geometry[];
}

/** A definition with every default and reference worked out. */
export interface BlockType extends CheckedDefinition {
  mass: number;
  parts: Part[];
  colliders: Collider[];
  anchors: Anchor[];
  behaviors: InPart<CheckedDefinition["behaviors"][number]>[];
  /** `joint`, then `moreJoints`. */
  joints: Joint[];
  /** For a span block drawn out to a length: the type that it was made from, and how much longer it is. */
  stretched?: { from: BlockType; by: number };
}

/** kg/m³, for a block that states no mass at all. It is Rapier's default. */
const DEFAULT_DENSITY = 1;
const BALLAST_DENSITY = 300;

export function resolveBlockType(definition: CheckedDefinition): BlockType {
  const fail = (problem: string): never => {
    throw new InputError(`Block "${definition.id}" ${problem}`);
  };
  const declared = definition.parts.length > 0 ? definition.parts : [{ id: "main", rigidBodyKind: "dynamic" as const }];
  const partIdOf = (id = declared[0].id): string =>
    declared.some((part) => part.id === id) ? id : fail(`has no part "${id}"`);
  const inPart = <T extends { partId?: string }>(entry: T): InPart<T> => ({ ...entry, partId: partIdOf(entry.partId) });

  for (const [what, entries] of Object.entries({ part: declared, anchor: definition.anchors })) {
    const seen = new Set<string>();
    for (const { id } of entries) {
      if (seen.has(id)) fail(`has two ${what}s named "${id}"`);
      seen.add(id);
    }
  }
  if (definition.colliders.length === 0) fail("needs at least one collider");

  const anchors = definition.anchors.map((anchor) => ({
    ...inPart(anchor),
    orientation: anchor.orientation ?? facing(anchor.normal),
  }));
  const colliders = definition.colliders.map((collider, i) => ({
    ...inPart(collider),
    id: collider.id ?? `${definition.id}:collider:${i}`,
  }));
  const geometry = definition.geometry.map(inPart);

  const parts = declared.map((part): Part => {
    const own = colliders.filter(({ partId }) => partId === part.id);
    const stated = sum(own, (collider) => (collider.includeInMass ? (collider.mass ?? 0) : 0));
    const share = definition.mass === undefined ? undefined : definition.mass / declared.length;
    const drawn = geometry.filter(({ partId }) => partId === part.id);
    if (part.rigidBodyKind !== "dynamic") for (const collider of own) Object.assign(collider, { anchored: true });
    return { ...part, geometry: drawn, ...weighPart(part.id, own, ("mass" in part && part.mass) || stated || share) };
  });

  const joints = [...(definition.joint ? [definition.joint] : []), ...definition.moreJoints].map((joint): Joint => {
    if (partIdOf(joint.partA) === partIdOf(joint.partB)) fail("has a joint from a part to itself");
    const anchorOf = (id?: string): Anchor =>
      anchors.find((anchor) => anchor.id === id) ??
      fail(id ? `has a joint at the missing anchor "${id}"` : "has a joint with neither two anchors nor a pivot");
    const pointOf = (id?: string): Vec3 => joint.pivot ?? anchorOf(id).position;
    const axis = joint.axis ?? (joint.pivot ? vec3(0, 1, 0) : anchorOf(joint.anchorA).normal);
    return { ...joint, pointA: pointOf(joint.anchorA), pointB: pointOf(joint.anchorB), axis };
  });
  if (new Set(joints.map(({ name }) => name)).size < joints.length) fail("needs a different name for each joint");

  // An input binding is a control too, named for its action.
  const bound = [...definition.behaviors, ...joints.map(({ motor }) => motor)].flatMap(
    (entry) => entry?.input?.action ?? [],
  );
  const controls = {
    ...Object.fromEntries(bound.map((action) => [action, { label: definition.name, action }])),
    ...definition.controls,
  };

  return {
    ...definition,
    controls,
    mass: sum(parts, (part) => part.mass),
    parts,
    colliders: parts.flatMap((part) => part.colliders),
    geometry,
    anchors,
    behaviors: definition.behaviors.map(inPart),
    joints,
  };
}

/** Shares a part's mass among its colliders: as they state it if all do, else by volume. */
function weighPart(
  partId: string,
  own: (Omit<Collider, "mass"> & { mass?: number })[],
  stated?: number,
): Pick<Part, "mass" | "centre" | "colliders"> {
  const all = own as Collider[];
  // A part needs something to carry its mass; groups of 0 keep this one from touching anything.
  const carrier: Collider = {
    kind: "sphere",
    radius: 0.1,
    id: `${partId}:mass`,
    partId,
    mass: 1,
    transform: transform(),
    sensor: false,
    includeInMass: true,
    collisionGroups: 0,
  };
  const colliders = all.some((collider) => collider.includeInMass) ? all : [...all, carrier];
  const weighed = colliders.filter((collider) => collider.includeInMass);
  const volumeOf = (collider: Collider): number => Math.max(massShapeOf(collider).volume, 1e-6);
  const byStatedMass = weighed.every((collider) => collider.mass > 0);
  const weightOf = (collider: Collider): number =>
    !collider.includeInMass ? 0 : byStatedMass ? collider.mass : volumeOf(collider);
  const mass = stated ?? DEFAULT_DENSITY * sum(weighed, volumeOf);
  const total = sum(weighed, weightOf);
  const centre = vec3();
  for (const collider of weighed) {
    accumulate(centre, transformPoint(collider.transform, massShapeOf(collider).centre), weightOf(collider) / total);
  }
  return {
    mass,
    centre,
    colliders: colliders.map((collider) => ({ ...collider, mass: mass * (weightOf(collider) / total) })),
  };
}

export function canMate(a: Anchor, b: Anchor): boolean {
  return a.type.toLowerCase() === b.type.toLowerCase() && (a.polarity === "neutral" || a.polarity !== b.polarity);
}

/** Whether a block is structure and nothing more: it does no work, and is neither fixed nor ballast. */
export function isPlain({ joints, behaviors, parts, mass, colliders }: BlockType): boolean {
  const density = mass / sum(colliders, (collider) => massShapeOf(collider).volume);
  return joints.length + behaviors.length === 0 && parts[0].rigidBodyKind === "dynamic" && density < BALLAST_DENSITY;
}
