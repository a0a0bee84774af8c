import { blockBounds } from "../../machine/block-index.js";
import type { Anchor, BlockType } from "../../machine/block-type.js";
import { canMate } from "../../machine/block-type.js";
import { findOverlap } from "../../machine/fit.js";
import type { BlockNode } from "../../machine/graph.js";
import { findTargetAnchor, rankSnaps, tidy, type SnapHit } from "../../machine/snap.js";
import { centreOf, unionOf } from "../../math/bounds.js";
import { fromAxisAngle, likeness, multiply, rotate, type Quat } from "../../math/quat.js";
import { minBy } from "../../math/scalar.js";
import { transform, transformPoint, type Transform } from "../../math/transform.js";
import { add, addScaled, AXES, distance, dot, length, sub, UNIT, vec3, ZERO, type Vec3 } from "../../math/vec3.js";
import type { AnchorMark } from "../../render/blocks/anchor-markers.js";
import type { PointerRay } from "../../render/blocks/pick.js";
import { movedBy, type BlockGroup } from "./block-group.js";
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
const MAGNET_REACH = 0.33;

interface Target {
  node: BlockNode;
  anchor: Anchor;
  point: Vec3;
  normal: Vec3;
}

/** The free anchor that a hit aims at, or the reason that there is none. */
export function aimAtAnchor(design: Design, type: BlockType, hit: SnapHit): Target | string {
  const { node, type: targetType } = design.index.get(hit.blockId)!;
  const anchor = findTargetAnchor(node, targetType, type, hit);
  if (!anchor) return `${targetType.name} has no anchor here`;
  if (design.graph.isAnchorOccupied(node.id, anchor.id)) return "That anchor is taken";
  return {
    node,
    anchor,
    point: transformPoint(node.transform, anchor.position),
    normal: rotate(node.transform.rotation, anchor.normal),
  };
}

/** Unlike `findBestSnap`, this never turns the block to make it fit: the player chose its rotation. */
export function fitOnBlock(design: Design, type: BlockType, rotation: Quat, hit: Required<SnapHit>): Fitting {
  const target = aimAtAnchor(design, type, hit);
  if (typeof target === "string")
    return { pose: transform(addScaled(hit.point, hit.normal, 0.5), rotation), normal: hit.normal, refusal: target };
  const poses = rankSnaps(target.node, target.anchor, type, { position: hit.point, rotation }).map(
    ({ placement }) => placement,
  );
  const free = poses.find(
    (pose) => likeness(pose.rotation, poses[0].rotation) > 0.999 && !findOverlap(design.index, type, pose),
  );
  return { pose: free ?? poses[0], normal: target.normal };
}

/** Rotating turns a thing on the face that it stands on; tipping turns another of its faces toward that one. */
export function turnOn(how: "rotate" | "tip", rotation: Quat, normal: Vec3 = UNIT.y): Quat {
  const nearest = minBy(AXES, (axis) => -Math.abs(normal[axis]))!;
  const axis = how === "rotate" ? nearest : nearest === "y" ? "x" : "y";
  return multiply(fromAxisAngle(UNIT[axis], Math.PI / 2), rotation);
}

/** The ways to put a whole group where the pointer is, most central anchor first. Each pose moves the group's blocks. */
export function fitGroup(
  design: Design,
  group: BlockGroup,
  rotation: Quat,
  { hit, ray }: { hit?: Required<SnapHit>; ray: PointerRay },
  floor: number,
): Omit<Fitting, "normal">[] {
  const { catalog } = design;
  const turned = group.nodes.map((node) => movedBy(node, transform(ZERO, rotation)));
  const bounds = unionOf(turned.map((node) => blockBounds(catalog.typeOf(node), node.transform)));
  const middle = centreOf(bounds);
  if (!hit) {
    const spot = design.graph.size === 0 && pointOnPad(ray, floor);
    return spot
      ? [
          {
            pose: transform(
              vec3(spot.x - Math.round(middle.x), floor - bounds.min.y, spot.z - Math.round(middle.z)),
              rotation,
            ),
          },
        ]
      : [];
  }
  const adrift = (refusal: string): Omit<Fitting, "normal">[] => [
    { pose: transform(sub(addScaled(hit.point, hit.normal, 1), middle), rotation), refusal },
  ];
  const target = aimAtAnchor(design, catalog.typeOf(group.nodes[0]), hit);
  if (typeof target === "string") return adrift(target);
  const taken = new Set(
    group.connections.flatMap(({ a, b }) => [a, b]).map(({ blockId, anchorId }) => `${anchorId} ${blockId}`),
  );
  const plugs = turned.flatMap((node) =>
    catalog.typeOf(node).anchors.flatMap((anchor) => {
      const fits =
        !taken.has(`${anchor.id} ${node.id}`) &&
        canMate(anchor, target.anchor) &&
        dot(rotate(node.transform.rotation, anchor.normal), target.normal) < -0.999;
      return fits ? [transformPoint(node.transform, anchor.position)] : [];
    }),
  );
  if (plugs.length === 0) return adrift("No anchor of the copy faces this way: rotate it");
  // Those on the group's near side come first, as they leave the rest of it outside the machine.
  const rank = (plug: Vec3): number => 100 * dot(plug, target.normal) + distance(plug, middle);
  return plugs
    .sort((a, b) => rank(a) - rank(b))
    .map((plug) => ({ pose: transform(sub(target.point, plug), rotation) }));
}

/** The smallest shift, within a third of a metre, that brings an anchor of the moved blocks onto one of the machine's. */
export function pullOfAnchors({ index, catalog }: Design, moved: BlockNode[]): Vec3 | undefined {
  const ids = new Set(moved.map(({ id }) => id));
  const reach = vec3(MAGNET_REACH, MAGNET_REACH, MAGNET_REACH);
  const pulls = moved.flatMap((node) => {
    const { min, max } = blockBounds(catalog.typeOf(node), node.transform);
    const others = index
      .near({ min: sub(min, reach), max: add(max, reach) })
      .filter((other) => !ids.has(other.node.id));
    return others.flatMap(({ node: { transform: pose }, type }) =>
      type.anchors.flatMap((theirs) =>
        catalog.typeOf(node).anchors.flatMap((own) => {
          const facing =
            dot(rotate(pose.rotation, theirs.normal), rotate(node.transform.rotation, own.normal)) < -0.999;
          return facing && canMate(own, theirs)
            ? [sub(transformPoint(pose, theirs.position), transformPoint(node.transform, own.position))]
            : [];
        }),
      ),
    );
  });
  return minBy(pulls, (pull) => (length(pull) < MAGNET_REACH ? length(pull) : Infinity));
}

function pointOnPad({ origin, direction }: PointerRay, floor: number): Vec3 | undefined {
  const along = (floor - origin.y) / direction.y;
  const { x, z } = addScaled(origin, direction, along);
  return along > 0 && Math.hypot(x, z) <= PAD_REACH ? vec3(Math.round(x), floor, Math.round(z)) : undefined;
}

/** The first block of a machine goes on the pad's grid. */
export function fitOnPad(type: BlockType, rotation: Quat, ray: PointerRay, floor: number): Fitting | undefined {
  const spot = pointOnPad(ray, floor);
  return (
    spot && {
      pose: tidy({ position: { ...spot, y: floor - blockBounds(type, transform(ZERO, rotation)).min.y }, rotation }),
      normal: UNIT.y,
    }
  );
}

/** The free anchors near a point that could take a block of this type. */
export function markFreeAnchors(design: Design, type: BlockType, near: Vec3): AnchorMark[] {
  const reach = vec3(MARK_REACH, MARK_REACH, MARK_REACH);
  const marks: AnchorMark[] = [];
  for (const {
    node,
    type: { anchors },
  } of design.index.near({ min: sub(near, reach), max: add(near, reach) })) {
    const occupied = design.graph.occupiedAnchorsOf(node.id);
    if (occupied.size === anchors.length) continue;
    for (const anchor of anchors) {
      if (occupied.has(anchor.id) || !type.anchors.some((own) => !own.passive && canMate(own, anchor))) continue;
      const position = transformPoint(node.transform, anchor.position);
      const strength = Math.min(1, 2 - (1.7 * distance(position, near)) / MARK_REACH);
      if (strength > 0.3) marks.push({ position, normal: rotate(node.transform.rotation, anchor.normal), strength });
    }
  }
  return marks;
}
