// How a block at a given pose fits a machine: what it runs into and which anchors it meets.
import { boundsOverlap } from "../math/bounds.js";
import { convexOverlap, type Support } from "../math/convex.js";
import { rotate } from "../math/quat.js";
import { compose, transformPoint, type Transform } from "../math/transform.js";
import { addScaled, distance, dot, sub } from "../math/vec3.js";
import { blockBounds, blockReach, type BlockIndex, type IndexedBlock } from "./block-index.js";
import { canMate, type BlockType } from "./block-type.js";
import type { AnchorRef } from "./graph-schema.js";
import type { BlockGraph } from "./graph.js";
import { massShapeOf, supportOf } from "./shape.js";

/** Shapes shrink to this share of their size for the overlap test, so that touching is allowed. */
const SHRINK = 0.97;
/** m. Anchors this close together meet. */
const MEETING_DISTANCE = 0.01;

function shrunkenSolids(type: BlockType, pose: Transform): Support[] {
  // A brace is thin, and may pass through anything.
  if (type.form === "span") return [];
  return type.colliders
    .filter((collider) => !collider.sensor && collider.collisionGroups !== 0)
    .map((collider) => {
      const placed = compose(pose, collider.transform);
      const support = supportOf(collider, placed);
      const centre = transformPoint(placed, massShapeOf(collider).centre);
      return (direction) => addScaled(centre, sub(support(direction), centre), SHRINK);
    });
}

export function blocksOverlap(a: BlockType, poseA: Transform, b: BlockType, poseB: Transform): boolean {
  const others = shrunkenSolids(b, poseB);
  return shrunkenSolids(a, poseA).some((solid) => others.some((other) => convexOverlap(solid, other)));
}

/** A block that `type` would run into at `pose`. */
export function findOverlap(
  index: BlockIndex,
  type: BlockType,
  pose: Transform,
  ignored?: ReadonlySet<string>,
): IndexedBlock | undefined {
  const bounds = blockBounds(type, pose);

  return index.near(bounds).find((other) => {
    if (ignored?.has(other.node.id) || !boundsOverlap(other.bounds, bounds, 1e-3)) return false;
    return blocksOverlap(type, pose, other.type, other.node.transform);
  });
}

export interface Meeting {
  anchorId: string;
  other: AnchorRef;
}

/** Every free anchor that a block of `type` at `pose` meets face to face. */
export function findMeetings(
  graph: BlockGraph,
  index: BlockIndex,
  type: BlockType,
  pose: Transform,
  ignored?: ReadonlySet<string>,
): Meeting[] {
  const own = type.anchors.map((anchor) => ({ anchor, point: transformPoint(pose, anchor.position) }));
  const meetings = new Map<string, Meeting>();
  for (const { node, type: otherType } of index.near(blockReach(type, pose))) {
    if (ignored?.has(node.id)) continue;
    for (const theirs of otherType.anchors) {
      if (graph.isAnchorOccupied(node.id, theirs.id)) continue;
      const position = transformPoint(node.transform, theirs.position);
      const match = own.find(
        ({ anchor, point }) =>
          distance(point, position) < MEETING_DISTANCE &&
          !meetings.has(anchor.id) &&
          canMate(anchor, theirs) &&
          (type.form === "span" ||
            otherType.form === "span" ||
            dot(rotate(pose.rotation, anchor.normal), rotate(node.transform.rotation, theirs.normal)) < -0.999),
      );
      if (match)
        meetings.set(match.anchor.id, { anchorId: match.anchor.id, other: { blockId: node.id, anchorId: theirs.id } });
    }
  }
  return [...meetings.values()];
}
