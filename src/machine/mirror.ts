import { fromBasis, rotate } from "../math/quat.js";
import { addScaled, AXES, dot, UNIT, type Vec3 } from "../math/vec3.js";
import type { BlockCatalog } from "./catalog.js";
import type { Block } from "./graph.js";
import { tidy } from "./snap.js";

const reflect = (v: Vec3, normal: Vec3): Vec3 => addScaled(v, normal, -2 * dot(v, normal));

/**
 * A block's image in the plane x = `plane`. No rotation gives a reflection, so the block is reflected twice: in its own
 * plane of symmetry, which changes nothing, and in the mirror.
 */
export function mirrorBlock(block: Block & { id?: string }, catalog: BlockCatalog, plane: number): Block {
  const own = catalog.get(block.typeId).symmetry ?? UNIT.x;
  const { position, rotation } = block.transform;
  const [x, y, z] = AXES.map((axis) => reflect(rotate(rotation, reflect(UNIT[axis], own)), UNIT.x));
  const image = {
    ...block,
    transform: tidy({ position: { ...position, x: 2 * plane - position.x }, rotation: fromBasis(x, y, z) }),
  };
  const { corners } = block;
  if (corners) image.corners = corners.map((_, i) => ({ ...corners[i ^ 1], x: 0 - corners[i ^ 1].x }));
  delete image.id;
  return image;
}
