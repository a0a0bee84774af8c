import { BufferGeometry, Float32BufferAttribute } from "three";
import { clamp } from "../../math/scalar.js";
import { TILE_CELLS } from "../../terrain/tile.js";

/**
 * The grid that every tile is drawn with: x and z count cells, and y is 1 on the skirt that hangs from the border to
 * hide cracks beside a coarser tile. Cells are split as Rapier splits them. It takes every `step`th height.
 */
export function createTileMesh(step: number): BufferGeometry {
  const points = TILE_CELLS / step + 3;
  const positions: number[] = [];
  const indices: number[] = [];
  for (let i = 0; i < points; i++) {
    for (let k = 0; k < points; k++) {
      const [x, z] = [i, k].map((point) => clamp((point - 1) * step, 0, TILE_CELLS));
      positions.push(x, x !== (i - 1) * step || z !== (k - 1) * step ? 1 : 0, z);
      const at = i * points + k;
      if (i < points - 1 && k < points - 1) indices.push(at, at + 1, at + points, at + points, at + 1, at + points + 1);
    }
  }
  const up = positions.map((_, i) => (i % 3 === 1 ? 1 : 0));
  return new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(positions, 3))
    .setAttribute("normal", new Float32BufferAttribute(up, 3))
    .setIndex(indices);
}
