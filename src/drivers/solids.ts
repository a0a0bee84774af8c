// The things of a stage that stand still, as triangles.
import { structureOf } from "../kit/kit.js";
import { cornersOf, type Part } from "../kit/part.js";
import type { Level, LevelBody, LevelShape } from "../level/level.js";
import { boundsOf, facesOf, pointsOf } from "../machine/shape.js";
import { cornersOf as cornersOfBox, emptyBounds, growBounds, unionOf, type Bounds } from "../math/bounds.js";
import { compose, IDENTITY, transformPoint, type Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Frame } from "../sim/frame.js";

/** kg. A loose thing that is lighter is driven through. */
export const WORTH_AVOIDING = 150;

export interface Solid {
  points: Vec3[];
  /** Flat and convex, by the points' indices. */
  faces: number[][];
  /** For one that can break, be moved or appear. */
  isThere?: (frame: Frame) => boolean;
}

/** A body or a structure. Its solids are made only if a driver comes near. */
export interface Fixture {
  bounds: Bounds;
  solids(): Solid[];
}

type Mesh = Pick<Solid, "points" | "faces">;

const hullOf = (points: Vec3[]): Mesh => ({ points, faces: facesOf(points) });
const placed = ({ points, faces }: Mesh, pose: Transform): Mesh => ({
  faces,
  points: points.map((point) => transformPoint(pose, point)),
});

/** m. A wider round thing is given sixteen sides, and a narrower one is taken as its box. */
const ROUND_FROM = 2;
const SIDES = [1, 0.9239, 0.7071, 0.3827, 0];

function meshOfShape(shape: LevelShape): Mesh {
  if (shape.kind === "convexHull") return hullOf(shape.points);
  if (shape.kind === "trimesh") {
    const faces = Array.from({ length: shape.indices.length / 3 }, (_, i) => shape.indices.slice(3 * i, 3 * i + 3));
    return { points: pointsOf(shape), faces };
  }
  const corners = cornersOfBox(boundsOf(shape, IDENTITY));
  if (shape.kind === "box" || shape.radius < ROUND_FROM) return hullOf(corners);
  const rim = corners.flatMap(({ x, y, z }) => SIDES.map((share, i) => ({ x: x * share, y, z: z * SIDES[4 - i] })));
  return hullOf(rim);
}

function fixtureOfBody({ shapes, pose, hiddenUntil }: LevelBody): Fixture {
  const isThere = hiddenUntil === undefined ? undefined : ({ switches }: Frame) => switches.has(hiddenUntil);
  const poseOf = ({ localTransform }: LevelShape): Transform => compose(pose, localTransform);
  return {
    bounds: unionOf(shapes.map((shape) => boundsOf(shape, poseOf(shape)))),
    solids: () => shapes.map((shape) => ({ ...placed(meshOfShape(shape), poseOf(shape)), isThere })),
  };
}

const partMeshes = new WeakMap<Part, Mesh>();

function meshOfPart(part: Part): Mesh {
  if (!partMeshes.has(part)) partMeshes.set(part, placed(hullOf(cornersOf(part)), part));
  return partMeshes.get(part)!;
}

function fixtureOfStructure({ structures }: Level, index: number): Fixture[] {
  const { pose } = structures[index];
  const structure = structureOf(structures[index]);
  if ((structure.prop.loose ?? Infinity) < WORTH_AVOIDING) return [];
  const bounds = emptyBounds();
  for (const corner of cornersOfBox(structure.bounds)) growBounds(bounds, transformPoint(pose, corner));
  const solids = (): Solid[] =>
    structure.parts.map((part, i) => ({
      ...placed(meshOfPart(part), pose),
      isThere: ({ ruins }) => ruins.find((ruin) => ruin.index === index)?.standing.includes(i) ?? true,
    }));
  return [{ bounds, solids }];
}

export function fixturesOf(level: Level): Fixture[] {
  return [
    ...level.bodies
      .filter(({ kind, sensor, shapes }) => kind === "fixed" && !sensor && shapes.length > 0)
      .map(fixtureOfBody),
    ...level.structures.flatMap((_, index) => fixtureOfStructure(level, index)),
  ];
}
