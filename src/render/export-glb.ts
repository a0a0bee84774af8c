import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshStandardMaterial,
  type MeshStandardMaterialParameters,
  type Object3D,
} from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { mergeVertices } from "three/addons/utils/BufferGeometryUtils.js";
import type { Machine } from "../files/machine-file.js";
import type { BlockType } from "../machine/block-type.js";
import type { PaintFinish } from "../machine/graph-schema.js";
import { applyTransformToObject } from "../three.js";
import { defaultPaintOf, geometryOf } from "./models/block-geometry.js";
import { sortTriangles } from "./models/surfaces.js";
import { writeStoredImages } from "./stored-image.js";

export async function exportScene(root: Object3D): Promise<ArrayBuffer> {
  return (await new GLTFExporter().register(writeStoredImages).parseAsync(root, { binary: true })) as ArrayBuffer;
}

/** The material of a triangle: the finish of the block's paint, glass for a see-through piece, or else the usual one. */
type Stuff = Exclude<PaintFinish, "plain"> | "usual";

const STUFFS: Record<Stuff, MeshStandardMaterialParameters> = {
  usual: { name: "Blocks", roughness: 0.5 },
  metal: { name: "Metal", roughness: 0.3, metalness: 1 },
  glass: { name: "Glass", roughness: 0.06, transparent: true, opacity: 0.35, side: DoubleSide },
  glow: { name: "Glow", roughness: 0.5 },
};

interface Piece {
  partId: string;
  stuff: Stuff;
  triangles: number[];
}

/** A block's triangles, by the part that they are on and what they are made of. */
function piecesOf(type: BlockType, paintFinish?: PaintFinish): Piece[] {
  const model = geometryOf(type);
  const { tint, finish } = model.attributes;
  const ofPaint = paintFinish && paintFinish !== "plain" ? paintFinish : "usual";
  const pieces = new Map<string, Piece>();
  for (const [layer, triangles] of Object.entries(sortTriangles(model, paintFinish))) {
    for (const triangle of triangles) {
      const { id: partId } = type.parts[Math.round(finish.getX(3 * triangle))] ?? type.parts[0];
      const stuff = layer === "clear" ? "glass" : tint.getW(3 * triangle) > 0 ? ofPaint : "usual";
      const key = `${stuff} ${partId}`;
      if (!pieces.has(key)) pieces.set(key, { partId, stuff, triangles: [] });
      pieces.get(key)!.triangles.push(triangle);
    }
  }
  return [...pieces.values()];
}

/** Some of a block's triangles, with the paint and the length that its shader would give them. */
function bake(type: BlockType, triangles: number[], paint: Color): BufferGeometry {
  const { position, normal, tint, finish } = geometryOf(type).attributes;
  const arrays: Record<"position" | "normal" | "color", number[]> = { position: [], normal: [], color: [] };
  const color = new Color();
  for (const i of triangles.flatMap((triangle) => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2])) {
    arrays.position.push(
      position.getX(i),
      position.getY(i),
      position.getZ(i) + finish.getW(i) * (type.stretched?.by ?? 0),
    );
    arrays.normal.push(normal.getX(i), normal.getY(i), normal.getZ(i));
    color.setRGB(tint.getX(i), tint.getY(i), tint.getZ(i));
    arrays.color.push(...(tint.getW(i) > 0 ? color.multiply(paint) : color));
  }
  const geometry = new BufferGeometry();
  for (const [name, values] of Object.entries(arrays))
    geometry.setAttribute(name, new Float32BufferAttribute(values, 3));
  const merged = mergeVertices(geometry);
  merged.normalizeNormals();
  return merged;
}

/**
 * A node for each block, and under it a mesh for each part and material. Blocks of one type, paint and finish share
 * their geometry. Buried faces are kept, so that the blocks can be taken apart.
 */
export function objectOfMachine({ name, graph, catalog }: Machine): Object3D {
  const materials = new Map<string, MeshStandardMaterial>();
  const materialOf = (stuff: Stuff, paint: string): MeshStandardMaterial => {
    // Vertex colours do not tint a glow, so each colour of it is a material.
    const emissive = stuff === "glow" ? paint : "#000000";
    const key = stuff + emissive;
    if (!materials.has(key))
      materials.set(key, new MeshStandardMaterial({ ...STUFFS[stuff], emissive, vertexColors: true }));
    return materials.get(key)!;
  };
  const meshesOf = (type: BlockType, paint: string, finish?: PaintFinish): Mesh[] =>
    piecesOf(type, finish).map(({ partId, stuff, triangles }) =>
      Object.assign(new Mesh(bake(type, triangles, new Color(paint)), materialOf(stuff, paint)), { name: partId }),
    );
  const baked = new Map<BlockType, Map<string, Mesh[]>>();
  const root = Object.assign(new Group(), { name });
  for (const node of graph.listNodes()) {
    const type = catalog.typeOf(node);
    const paint = node.paint ?? defaultPaintOf(type);
    const coat = `${paint} ${node.finish}`;
    const byCoat = baked.get(type) ?? new Map<string, Mesh[]>();
    if (!byCoat.has(coat)) baked.set(type, byCoat.set(coat, meshesOf(type, paint, node.finish)));
    const block = Object.assign(new Group(), { name: `${type.name} ${node.id}` });
    applyTransformToObject(block, node.transform);
    for (const mesh of byCoat.get(coat)!) block.add(mesh.clone());
    root.add(block);
  }
  return root;
}

export const exportMachine = (machine: Machine): Promise<ArrayBuffer> => exportScene(objectOfMachine(machine));
