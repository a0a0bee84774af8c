import { Group } from "three";
import { PoseTable } from "../blocks/pose-table.js";
import { Instances } from "../instances.js";
import { createPartMaterials, PART_ATTRIBUTES } from "./part-material.js";
import { ROW, UNIT_SHAPES, type Rows } from "./part-rows.js";

/** Any number of parts, in one draw call for each shape that casts shadows and one for each that does not. */
export class PartMeshes {
  readonly group = new Group();
  private readonly batches: Instances[][];

  constructor(readonly poses = new PoseTable()) {
    const { material, shadow } = createPartMaterials(this.poses);
    this.batches = [false, true].map((castShadow) =>
      UNIT_SHAPES.map((shape) => {
        const instances = new Instances(shape, material, PART_ATTRIBUTES, 256);
        Object.assign(instances.mesh, { castShadow, receiveShadow: true, customDepthMaterial: shadow });
        this.group.add(instances.mesh);
        return instances;
      }),
    );
  }

  clear(): void {
    for (const instances of this.batches.flat()) instances.count = 0;
  }

  add({ byShape }: Rows, castsShadow: boolean): void {
    byShape.forEach((rows, shape) => {
      if (rows.length === 0) return;
      const instances = this.batches[Number(castsShadow)][shape];
      const first = instances.count;
      instances.count += rows.length / ROW;
      instances.write(first, rows);
    });
  }

  dispose(): void {
    this.poses.dispose();
  }
}
