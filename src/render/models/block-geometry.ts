import { BufferGeometry, CapsuleGeometry, Euler, Float32BufferAttribute, Quaternion } from "three";
import type { BlockType } from "../../machine/block-type.js";
import type { Geometry } from "../../machine/definition.js";
import type { Shape } from "../../machine/shape.js";
import type { Transform } from "../../math/transform.js";
import { scale, toTriple, type Triple } from "../../math/vec3.js";
import { fetchModels, lacksModel, modelsOf } from "./built-in-models.js";
import { Model, PAINTED, RUBBER, SHADED, type Finish } from "./model.js";

const UNPAINTED = "#ffc233";
/** A cylinder with this much friction is taken for a tyre. */
const RUBBERY = 1.2;
const geometries = new WeakMap<BlockType, BufferGeometry>();
/** The types that were drawn before their models came. Once they have, there is nothing to note. */
let standIns: BlockType[] | undefined = [];

/** Returns whether any block has been drawn without its model, and so needs drawing again. */
export async function loadAllModels(): Promise<boolean> {
  await fetchModels();
  const outdated = standIns ?? [];
  standIns = undefined;
  for (const type of outdated) geometries.delete(type);
  return outdated.length > 0;
}

export function defaultPaintOf(type: BlockType): string {
  return type.geometry.find(({ materialId }) => /^#[0-9a-f]{6}$/i.test(materialId ?? ""))?.materialId ?? UNPAINTED;
}

/** The block's picture, in block space. A block with no known model is drawn from its plain geometry, else its colliders. */
export function geometryOf(type: BlockType): BufferGeometry {
  if (type.stretched) return geometryOf(type.stretched.from);
  let geometry = geometries.get(type);
  if (geometry) return geometry;
  if (lacksModel(type)) standIns?.push(type);
  const model = new Model();
  const models = modelsOf(type);
  for (const { draw } of models) draw(model, type);
  if (models.length === 0) {
    type.parts.forEach((part, i) => {
      const plain = part.geometry.flatMap(asShape);
      const tyre = part.colliders.some(
        (collider) => collider.kind === "cylinder" && (collider.friction ?? 0) > RUBBERY,
      );
      for (const shape of plain.length > 0 ? plain : part.colliders)
        addShape(model, shape, shape.transform, tyre ? RUBBER : i === 0 ? PAINTED : SHADED, i);
    });
  }
  geometries.set(type, (geometry = model.build()));
  return geometry;
}

function asShape(entry: Geometry): (Shape & { transform: Transform })[] {
  if (entry.kind === "mesh") return [];
  return [entry.kind === "box" ? { ...entry, halfExtents: scale(entry.size, 0.5) } : entry];
}

function addShape(model: Model, shape: Shape, { position, rotation: q }: Transform, finish: Finish, part = 0): void {
  const turn = new Euler()
    .setFromQuaternion(new Quaternion(q.x, q.y, q.z, q.w))
    .toArray()
    .slice(0, 3) as Triple;
  const placement = { at: toTriple(position), turn, part, along: "axis" in shape ? shape.axis : undefined };
  if (shape.kind === "box") model.box(toTriple(scale(shape.halfExtents, 2)), finish, placement);
  else if (shape.kind === "sphere") model.ball(shape.radius, finish, placement, 18);
  else if (shape.kind === "cylinder") model.cylinder(shape.radius, 2 * shape.halfHeight, finish, placement, 20);
  else if (shape.kind === "capsule")
    model.add(new CapsuleGeometry(shape.radius, 2 * shape.halfHeight, 6, 14), finish, placement);
  else if (shape.kind === "convexHull") model.hull(shape.points.map(toTriple), finish, placement, 0.03);
  else {
    const mesh = new BufferGeometry()
      .setAttribute("position", new Float32BufferAttribute(shape.vertices, 3))
      .setIndex(shape.indices)
      .toNonIndexed();
    mesh.computeVertexNormals();
    model.add(mesh, finish, placement);
  }
}
