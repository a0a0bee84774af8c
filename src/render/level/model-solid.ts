import { Vector3, type Mesh, type Object3D } from "three";
import type { Asset } from "../../level/prefab.js";

/** All of a model's triangles, to the millimetre, with each corner stored once. */
export function solidOf(model: Object3D): Asset["mesh"] {
  const numbers = new Map<string, number>();
  const positions: number[] = [];
  const indices: number[] = [];
  const corner = new Vector3();
  model.traverse((object) => {
    const { geometry, isMesh, matrixWorld } = object as Mesh;
    if (!isMesh) return;
    const { index, attributes } = geometry;
    const numberOf = (vertex: number): number => {
      corner.fromBufferAttribute(attributes.position, vertex).applyMatrix4(matrixWorld);
      const at = corner.toArray().map((metres) => Math.round(metres * 1000) / 1000 + 0);
      const key = at.join();
      if (!numbers.has(key)) numbers.set(key, positions.push(...at) / 3 - 1);
      return numbers.get(key)!;
    };
    const known: number[] = new Array<number>(attributes.position.count);
    // A mirrored part would be inside out.
    const order = matrixWorld.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
    for (let first = 0; first + 2 < (index ?? attributes.position).count; first += 3) {
      for (const step of order) {
        const vertex = index?.getX(first + step) ?? first + step;
        known[vertex] ??= numberOf(vertex);
        indices.push(known[vertex]);
      }
    }
  });
  return indices.length > 0 ? { positions, indices } : undefined;
}
