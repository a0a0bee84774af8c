import { Texture, type Mesh, type Object3D } from "three";

/** Frees the geometries, materials and textures of an object and all that is under it. */
export function disposeTree(root: Object3D): void {
  root.traverse((object) => {
    const { geometry, material } = object as Partial<Mesh>;
    geometry?.dispose();
    for (const each of [material ?? []].flat()) {
      for (const value of Object.values(each))
        if (value instanceof Texture && !value.isRenderTargetTexture) value.dispose();
      each.dispose();
    }
  });
}
