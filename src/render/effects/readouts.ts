import { BoxGeometry, Color, InstancedMesh, MeshBasicMaterial, Object3D } from "three";
import { transformPoint } from "../../math/transform.js";
import { vec3 } from "../../math/vec3.js";
import type { EntrantFrame } from "../../sim/frame.js";
import { blocksOfKind } from "../../sim/working-blocks.js";
import { applyTransformToObject } from "../../three.js";
import { segmentsOf, textOf } from "../models/blocks/shared/digits.js";

/** Enough for some fifty displays. */
const MOST_SEGMENTS = 1024;
/** A lit segment stands out of the unlit one that the model has in its place. */
const DEPTH = 0.03;

/** The lit segments of every number display, listed afresh each frame. */
export class Readouts {
  readonly mesh = new InstancedMesh(
    new BoxGeometry(),
    new MeshBasicMaterial({ color: new Color(0.5, 2, 0.7) }),
    MOST_SEGMENTS,
  );
  private readonly posed = new Object3D();

  constructor() {
    this.mesh.frustumCulled = false;
    this.clear();
  }

  add(entrant: EntrantFrame): void {
    const { mesh, posed } = this;
    for (const { state, pose } of blocksOfKind(entrant, "display"))
      for (const { at, size } of segmentsOf(textOf(state.shown ?? 0))) {
        if (mesh.count === MOST_SEGMENTS) return;
        applyTransformToObject(posed, { ...pose, position: transformPoint(pose, vec3(...at)) });
        posed.scale.set(1.1 * size[0], 1.1 * size[1], DEPTH);
        posed.updateMatrix();
        mesh.setMatrixAt(mesh.count++, posed.matrix);
        mesh.visible = mesh.instanceMatrix.needsUpdate = true;
      }
  }

  clear(): void {
    this.mesh.count = 0;
    this.mesh.visible = false;
  }
}
