import { DataTexture, FloatType, RGBAFormat } from "three";
import type { Transform } from "../../math/transform.js";

/** Texels in a row; a pose takes two. */
export const POSE_TABLE_WIDTH = 256;

/** The poses of a machine's bodies, in a texture for the vertex shader. This is all that changes from frame to frame. */
export class PoseTable {
  readonly uniform = { value: this.createTexture(1) };

  /** `size` 0 hides whatever rides on the pose. */
  set(index: number, { position: p, rotation: q }: Transform, size = 1): void {
    let data = this.uniform.value.image.data as Float32Array;
    if (8 * index >= data.length) {
      const grown = this.createTexture(Math.ceil((4 * index) / POSE_TABLE_WIDTH));
      (grown.image.data as Float32Array).set(data);
      this.dispose();
      this.uniform.value = grown;
      data = grown.image.data as Float32Array;
    }
    data.set([p.x, p.y, p.z, size, q.x, q.y, q.z, q.w], 8 * index);
    this.uniform.value.needsUpdate = true;
  }

  dispose(): void {
    this.uniform.value.dispose();
  }

  private createTexture(rows: number): DataTexture {
    return new DataTexture(
      new Float32Array(4 * POSE_TABLE_WIDTH * rows),
      POSE_TABLE_WIDTH,
      rows,
      RGBAFormat,
      FloatType,
    );
  }
}
