// Turns some of a structure's parts into a body. Every body of one structure has that structure's frame.
import { cornersOf, isTapered, type Part } from "../../kit/part.js";
import type { Structure } from "../../kit/structure.js";
import type { Shape } from "../../machine/shape.js";
import { IDENTITY, transform } from "../../math/transform.js";
import { scale } from "../../math/vec3.js";
import { Body, type Physics } from "../physics/body.js";
import { LOOSE_GROUP } from "../physics/collision-groups.js";
import { lumpsOf } from "../physics/lumps.js";
import { Solid } from "../physics/solid.js";

const FRICTION = 0.8;

function shapeOf(part: Part): Shape {
  const { shape, size } = part;
  if (shape === "ball" && size.x === size.y && size.x === size.z) return { kind: "sphere", radius: size.x / 2 };
  if (shape === "ball")
    return { kind: "convexHull", points: cornersOf({ ...part, shape: "round", size: scale(size, 0.85) }) };
  if (isTapered(part) || (shape === "round" && size.x !== size.z))
    return { kind: "convexHull", points: cornersOf(part) };
  if (shape === "round") return { kind: "cylinder", axis: "y", radius: size.x / 2, halfHeight: size.y / 2 };
  return { kind: "box", halfExtents: scale(size, 0.5) };
}

const solids = new WeakMap<Structure, Solid[]>();

function solidsOf(structure: Structure): Solid[] {
  if (!solids.has(structure)) {
    const shared = {
      id: "part",
      blockId: "part",
      partId: "main",
      includeInMass: true,
      sensor: false,
      friction: FRICTION,
      restitution: structure.prop.bounce,
    };
    const made = structure.parts.map((part, mount) => {
      const localTransform = transform(part.position, part.rotation);
      return new Solid({ ...shapeOf(part), ...shared, mount, localTransform, mass: structure.masses[mount] });
    });
    solids.set(structure, made);
  }
  return solids.get(structure)!;
}

export function bodyOfParts(
  physics: Physics,
  id: string,
  structure: Structure,
  parts: readonly number[],
  kind: "fixed" | "dynamic",
): Body {
  const all = solidsOf(structure);
  const own = parts.map((part) => all[part]);
  const colliders = own.map(({ collider }) => collider);
  return new Body(
    physics,
    { id, kind, origin: IDENTITY, sourceBlocks: [], sourceParts: [], colliders },
    { thing: { kind: "structure", id }, group: LOOSE_GROUP, fragmentLumps: lumpsOf(physics.RAPIER, own) },
  );
}
