// Rapier's contacts between two jointed bodies are all or nothing, and a joint's own halves must pass through each other.
// But a joint with one axis can move only one way, so where its two sides would meet is found once, and made its limit.
import { boundsOfCollider, type PlannedJoint } from "../../machine/plan.js";
import { supportOf, type Shape } from "../../machine/shape.js";
import { centreOf, sizeOf } from "../../math/bounds.js";
import { convexOverlap, type Support } from "../../math/convex.js";
import { fromAxisAngle, NO_ROTATION, rotate, unrotate } from "../../math/quat.js";
import { add, addScaled, distance, dot, length, normalize, reject, scale, sub, type Vec3 } from "../../math/vec3.js";
import type { Body } from "./body.js";

/** m taken off each shape, so that faces which only touch slide past each other. */
const CLEARANCE = 0.015;
/** m that a shape moves between two looks. Less than the thinnest block. */
const STRIDE = 0.1;
const HALVINGS = 6;
/** Rapier cannot hold a limit at half a turn. */
const WIDEST_TURN = Math.PI - 0.05;
/** Bounds the work for one joint. Past it, what is left is not looked at. */
const MOST_TESTS = 20_000;

export interface Limits {
  min: number;
  max: number;
}

/** A lump, measured from the joint's pivot as the machine was built. */
interface Piece {
  support: Support;
  centre: Vec3;
  radius: number;
  /** Its extent along the joint's axis. */
  from: number;
  to: number;
  /** It belongs to the joint's own block. */
  own: boolean;
}

function piecesOf({ lumps }: Body, pivot: Vec3, { localAxisA: axis, blockId }: PlannedJoint): Piece[] {
  return lumps.flatMap(({ solids, bounds: merged, material }): Piece[] => {
    const { collider } = solids[0];
    if (material === undefined || collider.tyre || collider.sensor) return [];
    const bounds = merged ?? boundsOfCollider(collider);
    const box: Shape = { kind: "box", halfExtents: scale(sizeOf(bounds), 0.5) };
    const whole = merged
      ? supportOf(box, { position: centreOf(bounds), rotation: NO_ROTATION })
      : supportOf(collider, collider.localTransform);
    const middle = centreOf(bounds);
    const { x, y, z } = box.halfExtents;
    const support: Support = (direction) => {
      const offset = sub(whole(direction), middle);
      const shrunk = {
        x: offset.x * (1 - CLEARANCE / x),
        y: offset.y * (1 - CLEARANCE / y),
        z: offset.z * (1 - CLEARANCE / z),
      };
      return add(sub(middle, pivot), shrunk);
    };
    const [from, to] = [-1, 1].map((side) => dot(support(scale(axis, side)), axis));
    const own = solids.every((solid) => solid.collider.blockId === blockId);
    return [{ support, centre: sub(middle, pivot), radius: length(box.halfExtents), from, to, own }];
  });
}

/** The joint's limits, drawn in to where its two bodies meet. Nothing, for one that is free to go right round. */
export function findStops(plan: PlannedJoint, a: Body, b: Body): Limits | undefined {
  const axis = normalize(plan.localAxisA);
  const turns = plan.kind === "revolute";
  const limits = { ...(plan.limits ?? { min: -WIDEST_TURN, max: WIDEST_TURN }) };
  let met = false;
  let tests = 0;

  const meetAt = (still: Piece, moving: Piece, position: number): boolean => {
    const turn = turns ? fromAxisAngle(axis, position) : NO_ROTATION;
    const move = (point: Vec3): Vec3 => (turns ? rotate(turn, point) : addScaled(point, axis, position));
    if (distance(move(moving.centre), still.centre) > moving.radius + still.radius) return false;
    tests++;
    return convexOverlap(still.support, (direction) => move(moving.support(unrotate(turn, direction))));
  };

  const sweep = (still: Piece, moving: Piece, end: number): number => {
    const pace = turns ? length(reject(moving.centre, axis)) + moving.radius : 1;
    const steps = Math.ceil((Math.abs(end) * pace) / STRIDE);
    for (let step = 1; step <= steps; step++) {
      let [clear, blocked] = [(end * (step - 1)) / steps, (end * step) / steps];
      if (!meetAt(still, moving, blocked)) continue;
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle = (clear + blocked) / 2;
        if (meetAt(still, moving, middle)) blocked = middle;
        else clear = middle;
      }
      met = true;
      return clear;
    }
    return end;
  };

  const couldMeet = (still: Piece, moving: Piece): boolean => {
    if (still.own && moving.own) return false;
    const [near, far] = [reject(still.centre, axis), reject(moving.centre, axis)];
    const gap = turns ? Math.abs(length(near) - length(far)) : distance(near, far);
    const [back, forth] = turns ? [0, 0] : [limits.min, limits.max];
    return gap < still.radius + moving.radius && moving.from + back < still.to && still.from < moving.to + forth;
  };

  const stills = piecesOf(a, plan.localAnchorA, plan);
  for (const moving of piecesOf(b, plan.localAnchorB, plan)) {
    for (const still of stills) {
      if (tests > MOST_TESTS || !couldMeet(still, moving) || meetAt(still, moving, 0)) continue;
      limits.min = sweep(still, moving, Math.min(limits.min, 0));
      limits.max = sweep(still, moving, Math.max(limits.max, 0));
    }
  }
  return met ? limits : plan.limits;
}
