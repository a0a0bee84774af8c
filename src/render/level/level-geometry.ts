import { BufferGeometry, Float32BufferAttribute, Matrix4, Vector3 } from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import type { Mesh } from "../../level/meshes.js";
import { determinant, type Affine } from "../../math/affine.js";

/** Radians. A sharper edge than this is drawn sharp. */
const CREASE = 0.9;

export function matrixOf({ x, y, z, origin }: Affine): Matrix4 {
  return new Matrix4()
    .makeBasis(new Vector3().copy(x), new Vector3().copy(y), new Vector3().copy(z))
    .setPosition(origin.x, origin.y, origin.z);
}

/** A level's mesh, mapped and ready to draw. */
export function geometryOfMesh({ positions, indices, uvs }: Mesh, matrix: Affine, smooth: boolean): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute("position", new Float32BufferAttribute(positions, 3));
  geometry.setIndex(determinant(matrix) < 0 ? [...indices].reverse() : indices);
  // With no coordinates of its own, a texture is laid on from above, once to the metre.
  geometry.setAttribute("uv", new Float32BufferAttribute(uvs ?? positions.filter((_, i) => i % 3 !== 1), 2));
  return toCreasedNormals(geometry.applyMatrix4(matrixOf(matrix)), smooth ? CREASE : CREASE / 3);
}
