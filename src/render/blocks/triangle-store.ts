import { DataTexture, FloatType, RGBAFormat, type BufferGeometry } from "three";

/** Every model is drawn as runs of this many triangles. Longer runs waste more on padding; shorter ones take more rows. */
export const RUN_TRIANGLES = 32;
/** Position and part; normal and reach; tint; roughness and glow. */
export const VERTEX_TEXELS = 4;
/** As many as fit in the 2,048 texels that WebGL 2 promises. */
export const RUNS_ACROSS = 5;
export const RUN_TEXELS = 3 * RUN_TRIANGLES * VERTEX_TEXELS;

function createTexture(rows: number): DataTexture {
  const width = RUNS_ACROSS * RUN_TEXELS;
  return new DataTexture(new Float32Array(4 * width * rows), width, rows, RGBAFormat, FloatType);
}

/** Models' triangles, in a texture for the vertex shader, so that one draw call can show any mix of models. */
export class TriangleStore {
  readonly uniform = { value: createTexture(1) };
  private readonly free: number[] = [];
  private made = 0;

  /** Copies in some of a model's triangles, and returns the runs that hold them. */
  put(model: BufferGeometry, triangles: readonly number[]): number[] {
    const { position, normal, tint, finish } = model.attributes;
    const runs: number[] = [];
    for (let first = 0; first < triangles.length; first += RUN_TRIANGLES) {
      const run = this.free.pop() ?? this.makeRun();
      const data = this.data.subarray(4 * RUN_TEXELS * run, 4 * RUN_TEXELS * (run + 1));
      for (let corner = 0; corner < 3 * RUN_TRIANGLES; corner++) {
        const triangle = triangles.at(first + Math.floor(corner / 3));
        // Padding repeats one vertex, which draws nothing.
        const i = triangle === undefined ? 3 * triangles[first] : 3 * triangle + (corner % 3);
        // prettier-ignore
        data.set([
          position.getX(i), position.getY(i), position.getZ(i), finish.getX(i),
          normal.getX(i), normal.getY(i), normal.getZ(i), finish.getW(i),
          tint.getX(i), tint.getY(i), tint.getZ(i), tint.getW(i),
          finish.getY(i), finish.getZ(i),
        ], 4 * VERTEX_TEXELS * corner);
      }
      runs.push(run);
      this.uniform.value.needsUpdate = true;
    }
    return runs;
  }

  release(runs: readonly number[]): void {
    for (const run of runs) this.free.push(run);
  }

  dispose(): void {
    this.uniform.value.dispose();
  }

  private get data(): Float32Array {
    return this.uniform.value.image.data as Float32Array;
  }

  private makeRun(): number {
    const rows = this.uniform.value.image.height;
    if (this.made === rows * RUNS_ACROSS) {
      const { data } = this;
      this.dispose();
      this.uniform.value = createTexture(Math.ceil(1.5 * rows));
      this.data.set(data);
    }
    return this.made++;
  }
}
