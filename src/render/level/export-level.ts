import {
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshStandardMaterial,
  type Matrix4,
  type Object3D,
} from "three";
import type { Drawable } from "../../level/level.js";
import type { Asset } from "../../level/prefab.js";
import { UNCHANGED } from "../../math/affine.js";
import type { Stage } from "../../sim/stage.js";
import { exportScene } from "../export-glb.js";
import type { StoredImage } from "../stored-image.js";
import { geometryOfParts, objectsOfStructures } from "../structures/export-structures.js";
import { createTextured } from "./figures.js";
import { geometryOfMesh, matrixOf } from "./level-geometry.js";
import { isOrnament, paintOf, partsOf } from "./ornaments/parts-of.js";

/** The page decodes a level's images, and the command leaves them as they are stored. */
interface Assets {
  image(name: string, asset: Asset): Promise<ImageBitmap | StoredImage>;
  model(name: string, assets: Record<string, Asset>): Promise<Object3D>;
}

/** A level's meshes, models, ornaments and structures, one named object each, without its terrain. glTF has no shear, so matrices are baked in. */
export async function exportLevel(stage: Stage, store: Assets): Promise<ArrayBuffer> {
  const { level, prefab } = stage;
  const { name = "Level", assets = {} } = prefab;
  const objectOf = async (drawable: Drawable): Promise<Object3D | undefined> => {
    if (drawable.type === "model") return store.model(drawable.filename, assets);
    if (drawable.type !== "mesh") return undefined;
    const { color, metalness, roughness, texture } = drawable.surface;
    if (texture) return createTextured(drawable, await store.image(texture, assets[texture]));
    return new Mesh(
      geometryOfMesh(drawable.mesh, UNCHANGED, drawable.smooth).deleteAttribute("uv"),
      new MeshStandardMaterial({ color, metalness, roughness }),
    );
  };
  const root = Object.assign(new Group(), { name });
  for (const drawable of level.drawables) {
    (await objectOf(drawable))?.traverse((object) => {
      const { geometry, material, isMesh, matrixWorld } = object as Mesh;
      if (isMesh)
        root.add(
          Object.assign(new Mesh(bake(geometry, matrixOf(drawable.matrix).multiply(matrixWorld)), material), {
            name: drawable.nodeId,
          }),
        );
    });
  }
  const painted = new MeshStandardMaterial({ name: "Ornaments", vertexColors: true, roughness: 0.8 });
  for (const ornament of level.drawables.filter(isOrnament)) {
    const parts = partsOf(ornament, stage);
    if (parts.length > 0)
      root.add(Object.assign(new Mesh(geometryOfParts(parts, paintOf(ornament)), painted), { name: ornament.nodeId }));
  }
  for (const object of objectsOfStructures(level.structures)) root.add(object);
  return exportScene(root);
}

function bake(source: BufferGeometry, matrix: Matrix4): BufferGeometry {
  const geometry = toFloats(source).applyMatrix4(matrix);
  const { position, normal } = geometry.attributes;
  // A triangle with no area, as at a sphere's pole, has no normal, and glTF wants one of unit length.
  for (let i = 0; i < (normal?.count ?? 0); i++)
    if (normal.getX(i) === 0 && normal.getY(i) === 0 && normal.getZ(i) === 0) normal.setY(i, 1);
  // A mirror turns each triangle inside out.
  if (matrix.determinant() < 0)
    geometry.setIndex([...(geometry.index?.array ?? Array(position.count).keys())].reverse());
  return geometry;
}

/** A compressed model stores small whole numbers, which cannot hold a place in the world. */
function toFloats(source: BufferGeometry): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(source.index);
  for (const [name, attribute] of Object.entries(source.attributes)) {
    const { count, itemSize } = attribute;
    geometry.setAttribute(
      name,
      new Float32BufferAttribute(
        new Float32Array(count * itemSize).map((_, i) =>
          attribute.getComponent(Math.floor(i / itemSize), i % itemSize),
        ),
        itemSize,
      ),
    );
  }
  return geometry;
}
