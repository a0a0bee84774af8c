import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  Mesh,
  MeshStandardMaterial,
  Triangle,
  Vector3,
  type Object3D,
} from "three";
import { structureOf } from "../../kit/kit.js";
import { SHAPES, type Part } from "../../kit/part.js";
import type { Placed } from "../../kit/placed.js";
import type { Structure } from "../../kit/structure.js";
import { lerp } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { stretch, vec3 } from "../../math/vec3.js";
import { applyTransformToObject } from "../../three.js";
import { objectOfMachine } from "../export-glb.js";
import { machineOf } from "./machine-of.js";
import { mergeAlike, UNIT_SHAPES } from "./part-rows.js";

/** m². A smaller triangle, as at a spire's tip, has no normal. */
const LEAST_AREA = 1e-8;

/** The shapes that the parts' shader would give them, in plain colours. */
export function geometryOfParts(parts: readonly Part[], paint: string): BufferGeometry {
  const [positions, colors]: number[][] = [[], []];
  for (const part of parts) {
    const { index, attributes } = UNIT_SHAPES[SHAPES.indexOf(part.shape)];
    const color = new Color(part.color === "paint" ? paint : part.color).toArray();
    const cornerAt = (i: number): Vector3 => {
      const { x, y, z } = new Vector3().fromBufferAttribute(attributes.position, index!.getX(i));
      const up = y + 0.5;
      const own = vec3(x * lerp(1, part.taper[0], up), y, z * lerp(1, part.taper[1], up) + part.shift * up);
      return new Vector3().copy(transformPoint(part, stretch(own, part.size)));
    };
    for (let i = 0; i < index!.count; i += 3) {
      const [a, b, c] = [i, i + 1, i + 2].map(cornerAt);
      if (new Triangle(a, b, c).getArea() < LEAST_AREA) continue;
      positions.push(...a, ...b, ...c);
      colors.push(...color, ...color, ...color);
    }
  }
  const geometry = new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(positions, 3))
    .setAttribute("color", new Float32BufferAttribute(colors, 3));
  geometry.computeVertexNormals();
  return geometry;
}

/** An object for each structure, named for its node. Those of one prop, size and paint share their geometry. */
export function objectsOfStructures(placed: readonly Placed[]): Object3D[] {
  const material = new MeshStandardMaterial({ name: "Structures", vertexColors: true, roughness: 0.8 });
  const made = new Map<Structure, Map<string, BufferGeometry>>();
  const meshOf = (each: Placed): Mesh => {
    const structure = structureOf(each);
    const paint = each.paint ?? structure.prop.paint ?? "#ffffff";
    const byPaint = made.get(structure) ?? new Map<string, BufferGeometry>();
    if (!byPaint.has(paint))
      made.set(
        structure,
        byPaint.set(paint, geometryOfParts(mergeAlike([...structure.parts, ...structure.trim]), paint)),
      );
    return new Mesh(byPaint.get(paint), material);
  };
  return placed.map((each) => {
    const machine = machineOf(each);
    const object = machine ? objectOfMachine(machine) : meshOf(each);
    applyTransformToObject(object, each.pose);
    if (machine) object.scale.setScalar(each.size);
    return Object.assign(object, { name: each.nodeId });
  });
}
