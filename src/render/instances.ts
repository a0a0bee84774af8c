import {
  BufferGeometry,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type Material,
} from "three";

/** A mesh drawn many times over, each instance described by a row of vec4 attributes that its shader reads. */
export class Instances {
  readonly mesh: Mesh<InstancedBufferGeometry>;
  readonly stride: number;
  private buffer!: InstancedInterleavedBuffer;

  constructor(
    private readonly shape: BufferGeometry,
    material: Material,
    private readonly attributes: string[],
    capacity = 16,
  ) {
    this.stride = 4 * attributes.length;
    this.mesh = new Mesh(new InstancedBufferGeometry(), material);
    this.mesh.frustumCulled = this.mesh.matrixAutoUpdate = false;
    this.allocate(new Float32Array(capacity * this.stride));
    this.count = 0;
  }

  get data(): Float32Array {
    return this.buffer.array as Float32Array;
  }

  get count(): number {
    return this.mesh.geometry.instanceCount;
  }

  set count(count: number) {
    if (count > this.buffer.count) {
      const grown = new Float32Array(2 * count * this.stride);
      grown.set(this.data);
      this.allocate(grown);
    }
    this.mesh.geometry.instanceCount = count;
    this.mesh.visible = count > 0;
  }

  /** Writes one row, or from `offset` numbers into it. */
  write(row: number, values: ArrayLike<number>, offset = 0): void {
    this.data.set(values, row * this.stride + offset);
    this.touch(row, Math.ceil(values.length / this.stride));
  }

  /** Marks rows for upload. All that were touched since the last frame go up as one range. */
  touch(row: number, rows = 1): void {
    const [range] = this.buffer.updateRanges;
    const start = Math.min(row * this.stride, range?.start ?? Infinity);
    const end = Math.max((row + rows) * this.stride, range ? range.start + range.count : 0);
    this.buffer.updateRanges[0] = { start, count: end - start };
    this.buffer.needsUpdate = true;
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.removeFromParent();
  }

  /** Three fixes a geometry's instance capacity when it first draws it, so growing takes a new one. */
  private allocate(array: Float32Array): void {
    this.mesh.geometry.dispose();
    const geometry = new InstancedBufferGeometry();
    geometry.index = this.shape.index?.clone() ?? null;
    for (const [name, attribute] of Object.entries(this.shape.attributes))
      geometry.setAttribute(name, attribute.clone());
    this.buffer = new InstancedInterleavedBuffer(array, this.stride).setUsage(DynamicDrawUsage);
    this.attributes.forEach((name, i) =>
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, 4, 4 * i)),
    );
    this.mesh.geometry = geometry;
  }
}
