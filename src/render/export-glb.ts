import { BufferGeometry, Color, Float32BufferAttribute, Group, Mesh, MeshStandardMaterial, type Object3D } from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { mergeVertices } from "three/addons/utils/BufferGeometryUtils.js";
import type { Machine } from "../files/machine-file.js";
import type { BlockType } from "../machine/block-type.js";
import { applyTransformToObject } from "../three.js";
import { defaultPaintOf, geometryOf } from "./models/block-geometry.js";
import { writeStoredImages } from "./stored-image.js";

export async function exportScene(root: Object3D): Promise<ArrayBuffer> {
  return (await new GLTFExporter().register(writeStoredImages).parseAsync(root, { binary: true })) as ArrayBuffer;
}

/** One geometry for each of a block's parts, with the paint and the length that its shader would give it. */
function bakeParts(type: BlockType, paint: Color): Map<string, BufferGeometry> {
  const { position, normal, tint, finish } = geometryOf(type).attributes;
  const parts = new Map<string, Record<"position" | "normal" | "color", number[]>>();
  const color = new Color();
  for (let i = 0; i < position.count; i++) {
    const { id } = type.parts[Math.round(finish.getX(i - (i % 3)))] ?? type.parts[0];
    if (!parts.has(id)) parts.set(id, { position: [], normal: [], color: [] });
    const arrays = parts.get(id)!;
    arrays.position.push(
      position.getX(i),
      position.getY(i),
      position.getZ(i) + finish.getW(i) * (type.stretched?.by ?? 0),
    );
    arrays.normal.push(normal.getX(i), normal.getY(i), normal.getZ(i));
    color.setRGB(tint.getX(i), tint.getY(i), tint.getZ(i));
    arrays.color.push(...(tint.getW(i) > 0 ? color.multiply(paint) : color));
  }
  const build = (arrays: Record<string, number[]>): BufferGeometry => {
    const geometry = new BufferGeometry();
    for (const [name, values] of Object.entries(arrays))
      geometry.setAttribute(name, new Float32BufferAttribute(values, 3));
    const merged = mergeVertices(geometry);
    merged.normalizeNormals();
    return merged;
  };
  return new Map([...parts].map(([id, arrays]) => [id, build(arrays)]));
}

/** A node for each block, and under it a mesh for each part. Blocks of one type and paint share their geometry. */
export function exportMachine({ name, graph, catalog }: Machine): Promise<ArrayBuffer> {
  const material = new MeshStandardMaterial({ name: "Blocks", vertexColors: true, roughness: 0.5 });
  const baked = new Map<BlockType, Map<string, Map<string, BufferGeometry>>>();
  const root = Object.assign(new Group(), { name });
  for (const node of graph.listNodes()) {
    const type = catalog.typeOf(node);
    const paint = node.paint ?? defaultPaintOf(type);
    const byPaint = baked.get(type) ?? new Map<string, Map<string, BufferGeometry>>();
    if (!byPaint.has(paint)) baked.set(type, byPaint.set(paint, bakeParts(type, new Color(paint))));
    const block = Object.assign(new Group(), { name: `${type.name} ${node.id}` });
    applyTransformToObject(block, node.transform);
    for (const [partId, geometry] of byPaint.get(paint)!)
      block.add(Object.assign(new Mesh(geometry, material), { name: partId }));
    root.add(block);
  }
  return exportScene(root);
}
