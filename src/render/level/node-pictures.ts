import { Group } from "three";
import { structureOf } from "../../kit/kit.js";
import { cornersOf } from "../../kit/part.js";
import { layOutLevel, NO_GROUND } from "../../level/lay-out.js";
import type { Drawable } from "../../level/level.js";
import type { Prefab } from "../../level/prefab.js";
import { mapPoint } from "../../math/affine.js";
import { IDENTITY, transformPoint } from "../../math/transform.js";
import { vec3 } from "../../math/vec3.js";
import type { Thumbnails } from "../blocks/thumbnails.js";
import { PartMeshes } from "../structures/part-meshes.js";
import { rowsOf } from "../structures/part-rows.js";
import { isOrnament, paintOf, partsOf } from "./ornaments/parts-of.js";
import { PlainMeshes, type PlainDrawable } from "./plain-meshes.js";

const isMesh = (drawable: Drawable): drawable is PlainDrawable => drawable.type === "mesh";

/** Draws small pictures of a level's nodes: their meshes, ornaments and structures. */
export class NodePictures {
  private readonly plain = new PlainMeshes();
  private readonly parts = new PartMeshes();
  private readonly group = new Group().add(this.plain.mesh, this.parts.group);

  constructor(private readonly thumbnails: Pick<Thumbnails, "enqueueObject">) {
    this.plain.poses.set(0, IDENTITY);
  }

  /** Returns false if the prefab has nothing that it can draw. */
  enqueue(canvas: HTMLCanvasElement, prefab: Prefab): boolean {
    const { drawables, structures } = layOutLevel(prefab, NO_GROUND);
    const meshes = drawables.filter(isMesh);
    const ornaments = drawables.filter(isOrnament);
    if (meshes.length + structures.length + ornaments.length === 0) return false;
    this.thumbnails.enqueueObject(canvas, this.group, () => {
      this.plain.show(meshes, () => 0);
      this.parts.clear();
      const ofStructures = structures.flatMap((placed, slot) => {
        const { parts, trim, prop } = structureOf(placed);
        const all = [...parts, ...trim];
        this.parts.poses.set(slot, placed.pose);
        this.parts.add(rowsOf(all, slot, placed.paint ?? prop.paint ?? "#ffffff"), false);
        return all.flatMap((part) =>
          cornersOf(part).map((corner) => transformPoint(placed.pose, transformPoint(part, corner))),
        );
      });
      this.parts.poses.set(structures.length, IDENTITY);
      const ofOrnaments = ornaments.flatMap((ornament) => {
        const parts = partsOf(ornament);
        this.parts.add(rowsOf(parts, structures.length, paintOf(ornament)), false);
        return parts.flatMap((part) => cornersOf(part).map((corner) => transformPoint(part, corner)));
      });
      const ofMeshes = meshes.flatMap(({ mesh: { positions }, matrix }) =>
        Array.from({ length: positions.length / 3 }, (_, i) =>
          mapPoint(matrix, vec3(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2])),
        ),
      );
      return [...ofStructures, ...ofOrnaments, ...ofMeshes];
    });
    return true;
  }
}
