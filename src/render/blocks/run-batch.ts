import { BufferGeometry, Float32BufferAttribute, type Material, type Mesh } from "three";
import { Instances } from "../instances.js";
import { BLOCK_ATTRIBUTES } from "./block-material.js";
import { RUN_TRIANGLES } from "./triangle-store.js";

/** Where a row names its run, after all that it says of its block. */
const RUN = 17;

/** A run's corners know only their number. Three shades flat what has no normals, so they have some. */
function createBlankRun(): BufferGeometry {
  const numbered = Array.from({ length: 3 * RUN_TRIANGLES }, (_, corner) => [corner, 0, 0]).flat();
  const corners = new Float32BufferAttribute(numbered, 3);
  return new BufferGeometry().setAttribute("position", corners).setAttribute("normal", corners);
}

/** One draw call: runs of triangles, each with the place and paint of its block. A block keeps a list of its rows. */
export class RunBatch {
  readonly mesh: Mesh;
  private readonly instances: Instances;
  /** The list that each row is in. */
  private readonly owners: number[][] = [];

  constructor(material: Material) {
    this.instances = new Instances(createBlankRun(), material, BLOCK_ATTRIBUTES);
    this.mesh = this.instances.mesh;
  }

  /** Makes a block's rows show these runs, and lengthens or shortens its list to suit. */
  show(rows: number[], runs: readonly number[], block: ArrayLike<number>): void {
    if (rows.length + runs.length === 0) return;
    const { instances, owners } = this;
    while (rows.length > runs.length) this.drop(rows.pop()!);
    while (rows.length < runs.length) rows.push(owners.push(rows) - 1);
    instances.count = owners.length;
    rows.forEach((row, i) => {
      instances.write(row, block);
      instances.data[row * instances.stride + RUN] = runs[i];
    });
  }

  clear(): void {
    this.instances.count = this.owners.length = 0;
  }

  dispose(): void {
    this.instances.dispose();
  }

  /** The last row moves into the gap. */
  private drop(row: number): void {
    const { instances, owners } = this;
    const owner = owners.pop()!;
    const last = owners.length;
    if (row === last) return;
    instances.data.copyWithin(row * instances.stride, last * instances.stride, (last + 1) * instances.stride);
    instances.touch(row);
    owners[row] = owner;
    owner[owner.indexOf(last)] = row;
  }
}
