import type { BlockType } from "../../machine/block-type.js";
import { blockBounds } from "../../machine/block-index.js";
import { canMate, findOverlap } from "../../machine/fit.js";
import { findTargetAnchor, rankSnaps, tidy, type SnapHit } from "../../machine/snap.js";
import { likeness, rotate, type Quat } from "../../math/quat.js";
import { transform, transformPoint, type Transform } from "../../math/transform.js";
import { add, addScaled, distance, sub, vec3, ZERO, type Vec3 } from "../../math/vec3.js";
import type { AnchorMark } from "../../render/blocks/anchor-markers.js";
import type { PointerRay } from "../../render/blocks/pick.js";
import type { Design } from "./design.js";

/** Where a block would go, and why it may not. */
export interface Fitting {
  pose: Transform;
  /** Of the face that it would stand on. */
  normal: Vec3;
  refusal?: string;
}

/** m round the pointer in which free anchors are marked. */
const MARK_REACH = 3.2;
/** m from the pad's centre. */
const PAD_REACH = 9;

/** Unlike `findBestSnap`, this never turns the block to make it fit: the player chose its rotation. */
export function fitOnBlock(design: Design, type: BlockType, rotation: Quat, hit: Required<SnapHit>): Fitting {
  const { node, type: targetType } = design.index.get(hit.blockId)!;
  const anchor = findTargetAnchor(node, targetType, type, hit);
  const adrift = { pose: transform(addScaled(hit.point, hit.normal, 0.5), rotation), normal: hit.normal };
  if (!anchor) return { ...adrift, refusal: `${targetType.name} has no anchor here` };
  if (design.graph.isAnchorOccupied(node.id, anchor.id)) return { ...adrift, refusal: "That anchor is taken" };

  const normal = rotate(node.transform.rotation, anchor.normal);
  const poses = rankSnaps(node, anchor, type, { position: hit.point, rotation }).map(({ placement }) => placement);
  const free = poses.find(
    (pose) => likeness(pose.rotation, poses[0].rotation) > 0.999 && !findOverlap(design.index, type, pose),
  );
  if (free) return { pose: free, normal };
  return {
    pose: poses[0],
    normal,
    refusal: `No room: it would run into the ${findOverlap(design.index, type, poses[0])?.type.name.toLowerCase()}`,
  };
}

/** The first block of a machine goes on the pad's grid. */
export function fitOnPad(
  type: BlockType,
  rotation: Quat,
  { origin, direction }: PointerRay,
  floor: number,
): Fitting | undefined {
  const along = (floor - origin.y) / direction.y;
  const { x, z } = addScaled(origin, direction, along);
  if (!(along > 0) || Math.hypot(x, z) > PAD_REACH) return undefined;
  const y = floor - blockBounds(type, transform(ZERO, rotation)).min.y;
  return { pose: tidy({ position: vec3(Math.round(x), y, Math.round(z)), rotation }), normal: vec3(0, 1, 0) };
}

/** The free anchors near a point that could take a block of this type. */
export function markFreeAnchors(design: Design, type: BlockType, near: Vec3): AnchorMark[] {
  const reach = vec3(MARK_REACH, MARK_REACH, MARK_REACH);
  return design.index.near({ min: sub(near, reach), max: add(near, reach) }).flatMap(({ node, type: { anchors } }) =>
    anchors.flatMap((anchor) => {
      if (
        design.graph.isAnchorOccupied(node.id, anchor.id) ||
        !type.anchors.some((own) => !own.passive && canMate(own, anchor))
      )
        return [];
      const position = transformPoint(node.transform, anchor.position);
      const strength = Math.min(1, 2 * (1 - distance(position, near) / MARK_REACH));
      return strength > 0.3 ? [{ position, normal: rotate(node.transform.rotation, anchor.normal), strength }] : [];
    }),
  );
}
