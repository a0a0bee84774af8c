import {
  conjugate,
  fromAxisAngle,
  likeness,
  multiply,
  NO_ROTATION,
  normalizeQuat,
  quat,
  rotate,
  type Quat,
} from "../math/quat.js";
import { DEGREE, minBy } from "../math/scalar.js";
import { transformPoint, type Transform } from "../math/transform.js";
import { cos } from "../math/trig.js";
import { distance, dot, normalize, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { BlockIndex } from "./block-index.js";
import { canMate, type Anchor, type BlockType } from "./block-type.js";
import type { BlockCatalog } from "./catalog.js";
import { findOverlap } from "./fit.js";
import type { AnchorRef } from "./graph-schema.js";
import type { BlockGraph, BlockNode } from "./graph.js";

export interface SnapHit {
  blockId: string;
  point: Vec3;
  normal?: Vec3;
}

export interface SnapQuery {
  graph: BlockGraph;
  catalog: BlockCatalog;
  candidateTypeId: string;
  hit: SnapHit;
  /** The pose that the result should be nearest to. Unrotated, at the hit, by default. */
  previewTransform?: Transform;
}

/** One way to set a block against an anchor. */
interface Mating {
  placement: Transform;
  target: { blockId: string; anchor: Anchor };
  sourceAnchor: Anchor;
}

export interface Snap extends Mating {
  /** From the target to the new block, under the id that the graph will give to the next block that is added. */
  connection: { a: AnchorRef; b: AnchorRef };
}

/** m. Reaches the corners of a 1 m face from its centre, with room for a bevel. */
const DEFAULT_REACH = 0.9;
/** Wide enough for a hit on a slope or a bevel to find the face beside it. */
const DEFAULT_TOLERANCE_DEG = 70;
const DEFAULT_STEP_DEG = 90;
const HALF_TURN_ABOUT_Y = quat(0, 1, 0, 0);

/** The best place for a new block at a raycast hit, or null when the anchor there is taken or nothing fits. */
export function findBestSnap(query: SnapQuery): Snap | null {
  const { graph, catalog, hit } = query;
  const type = catalog.get(query.candidateTypeId);
  const node = graph.getNode(hit.blockId);
  const anchor = node && findTargetAnchor(node, catalog.typeOf(node), type, hit);
  if (!node || !anchor || graph.isAnchorOccupied(node.id, anchor.id)) return null;
  const index = BlockIndex.of(graph, catalog);
  const preview = query.previewTransform ?? { position: hit.point, rotation: NO_ROTATION };
  const best = rankSnaps(node, anchor, type, preview).find(({ placement }) => !findOverlap(index, type, placement));
  if (!best) return null;
  const a = { blockId: node.id, anchorId: anchor.id };
  const b = { blockId: graph.nextNodeId, anchorId: best.sourceAnchor.id };
  return { ...best, connection: { a, b } };
}

/** The anchor of the block that was hit which the hit aims at, among those that could take `candidate`. */
export function findTargetAnchor(
  node: BlockNode,
  type: BlockType,
  candidate: BlockType,
  hit: SnapHit,
): Anchor | undefined {
  const hitNormal = hit.normal && normalize(hit.normal);
  return minBy(type.anchors, (anchor) => {
    if (!candidate.anchors.some((source) => !source.passive && canMate(source, anchor))) return Infinity;
    const gap = distance(transformPoint(node.transform, anchor.position), hit.point);
    const alignment = hitNormal ? dot(rotate(node.transform.rotation, anchor.normal), hitNormal) : 1;
    const tolerance = cos((anchor.angleToleranceDeg ?? DEFAULT_TOLERANCE_DEG) * DEGREE) - 1e-9;
    return gap > (anchor.distanceThreshold ?? DEFAULT_REACH) || alignment < tolerance
      ? Infinity
      : gap + (1 - alignment);
  });
}

/** Every way to mate `type` with one anchor, nearest to the preview pose first. Overlap is not checked. */
export function rankSnaps(node: BlockNode, anchor: Anchor, type: BlockType, preview: Transform): Mating[] {
  const point = transformPoint(node.transform, anchor.position);
  const socket = multiply(node.transform.rotation, anchor.orientation);
  const previewUp = rotate(preview.rotation, UNIT.y);
  const scored: { snap: Mating; score: number }[] = [];
  for (const sourceAnchor of type.anchors) {
    if (sourceAnchor.passive || !canMate(sourceAnchor, anchor)) continue;
    const stated = Math.max(sourceAnchor.rotationSnapStepDeg ?? 0, anchor.rotationSnapStepDeg ?? 0);
    const step = Math.max(stated || DEFAULT_STEP_DEG, 1);
    const plug = multiply(HALF_TURN_ABOUT_Y, conjugate(sourceAnchor.orientation));
    for (let turn = 0; turn < 360; turn += step) {
      const rotation = multiply(multiply(socket, fromAxisAngle(UNIT.z, turn * DEGREE)), plug);
      const placement = tidy({ position: sub(point, rotate(rotation, sourceAnchor.position)), rotation });
      // A half turn that keeps the block upright beats a quarter turn that lays it down. Position only breaks ties.
      const score =
        -100 * likeness(rotation, preview.rotation) -
        80 * dot(rotate(rotation, UNIT.y), previewUp) +
        0.01 * Math.min(distance(placement.position, preview.position), 50);
      scored.push({ snap: { placement, target: { blockId: node.id, anchor }, sourceAnchor }, score });
    }
  }
  return scored.sort((a, b) => a.score - b.score).map(({ snap }) => snap);
}

const QUARTER_TURN_TERMS = [0, 0.5, Math.SQRT1_2, 1];

/** Rounds away arithmetic dust, so that long chains of blocks stay on their grid and equal poses are equal. */
export function tidy({ position, rotation }: Transform): Transform {
  const metres = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
  return {
    position: vec3(metres(position.x), metres(position.y), metres(position.z)),
    rotation: tidyRotation(rotation),
  };
}

function tidyRotation(rotation: Quat): Quat {
  const { x, y, z, w } = normalizeQuat(rotation);
  const sign = Math.sign([w, x, y, z].find((term) => Math.abs(term) > 1e-7) ?? 1);
  const exact = (term: number): number =>
    sign *
      Math.sign(term) *
      (QUARTER_TURN_TERMS.find((size) => Math.abs(Math.abs(term) - size) < 1e-7) ?? Math.abs(term)) +
    0;
  return quat(exact(x), exact(y), exact(z), exact(w));
}
