import { BoxGeometry, InstancedMesh, MeshStandardMaterial, Object3D } from "three";
import { compose } from "../../math/transform.js";
import type { Triple, Vec3 } from "../../math/vec3.js";
import { type EntrantFrame, type MachineFacts, poseAt } from "../../sim/frame.js";
import { LINK, TrackPath } from "../models/blocks/shared/track-path.js";
import { around } from "../models/model.js";

/** Links and bolts, of all the tracks in a run. */
const MOST_PIECES = 4096;
const BOLTS = 4;

interface Track {
  path: TrackPath;
  mount: number;
  /** The index of one of its contacts, whose `turn` tells how far it has run. */
  behavior: number;
}

function findTracks({ plan, behaviorMounts }: MachineFacts): Track[] {
  return plan.behaviors.flatMap(({ kind, props }, behavior) => {
    const { tyre, radius } = props as { tyre?: { centre: Vec3; width: number; stretch?: number[] }; radius: number };
    if (kind !== "wheel" || tyre?.stretch?.[1] !== 0) return [];
    // This is the foremost contact, which is at the end of the run.
    const path = new TrackPath(tyre.centre.x, radius, tyre.width, 2 * tyre.centre.z);
    return [{ path, behavior, mount: behaviorMounts[behavior] }];
  });
}

/** The moving links of running tracks, and the bolts on their wheels, listed afresh each frame. */
export class TrackLinks {
  readonly mesh = new InstancedMesh(
    new BoxGeometry(),
    new MeshStandardMaterial({ color: LINK.color, roughness: LINK.roughness }),
    MOST_PIECES,
  );
  private readonly tracks = new WeakMap<MachineFacts, Track[]>();
  private readonly block = new Object3D();
  private readonly piece = new Object3D();

  constructor() {
    this.mesh.frustumCulled = false;
    this.mesh.castShadow = this.mesh.receiveShadow = true;
    this.clear();
  }

  clear(): void {
    this.mesh.count = 0;
    this.mesh.visible = false;
  }

  add({ facts, map, motions, readings }: EntrantFrame): void {
    if (!this.tracks.has(facts)) this.tracks.set(facts, findTracks(facts));
    for (const { path, mount, behavior } of this.tracks.get(facts)!) {
      const body = map.owners[mount];
      if (map.bodies[body].retired || !readings[behavior]) continue;
      const { position, rotation } = compose(poseAt(motions, body), facts.plan.mounts[mount].localTransform);
      this.block.position.copy(position);
      this.block.quaternion.copy(rotation);
      this.block.updateMatrix();

      const { turn } = readings[behavior];
      const { x, radius, width, run } = path;
      for (let i = 0; i < path.links; i++) {
        const { at, angle } = path.at(i * path.pitch + turn * radius);
        this.put(at, angle, path.link);
      }
      for (const z of [-run / 2, run / 2])
        around(BOLTS, (angle) => {
          const [up, ahead] = [Math.cos(angle + turn), Math.sin(angle + turn)];
          this.put([x, 0.48 * radius * up, z + 0.48 * radius * ahead], angle + turn, [
            width,
            0.2 * radius,
            0.14 * radius,
          ]);
        });
    }
  }

  private put(at: Triple, angle: number, size: Triple): void {
    const { mesh, piece, block } = this;
    if (mesh.count === MOST_PIECES) return;
    piece.position.set(...at);
    piece.rotation.x = angle;
    piece.scale.set(...size);
    piece.updateMatrix();
    mesh.setMatrixAt(mesh.count++, piece.matrix.premultiply(block.matrix));
    mesh.visible = mesh.instanceMatrix.needsUpdate = true;
  }
}
