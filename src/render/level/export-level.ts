import { BufferGeometry, Float32BufferAttribute, Group, Mesh, MeshStandardMaterial, type Object3D } from "three";
import type { Drawable } from "../../level/level.js";
import { UNCHANGED } from "../../math/affine.js";
import type { Stage } from "../../sim/stage.js";
import { exportScene } from "../export-glb.js";
import type { AssetStore } from "./asset-store.js";
import { createTextured } from "./figures.js";
import { geometryOfMesh, matrixOf } from "./level-geometry.js";

/** A level's meshes and models, one named object each, without its terrain. glTF has no shear, so matrices are baked in. */
export async function exportLevel(
  { level, prefab: { name = "Level", assets = {} } }: Stage,
  store: AssetStore,
): Promise<ArrayBuffer> {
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
          Object.assign(
            new Mesh(toFloats(geometry).applyMatrix4(matrixOf(drawable.matrix).multiply(matrixWorld)), material),
            { name: drawable.nodeId },
          ),
        );
    });
  }
  return exportScene(root);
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
