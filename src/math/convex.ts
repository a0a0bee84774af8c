import { cross, dot, scale, sub, UNIT, type Vec3 } from "./vec3.js";

/** A convex shape, as the function that gives its farthest point in a direction. */
export type Support = (direction: Vec3) => Vec3;

/** Curved shapes that only graze never converge; they count as apart. */
const MAX_STEPS = 48;

/** The Gilbert–Johnson–Keerthi test: two convex shapes meet when their difference holds the origin. */
export function convexOverlap(a: Support, b: Support): boolean {
  const farthest = (direction: Vec3): Vec3 => sub(a(direction), b(scale(direction, -1)));
  let simplex = [farthest(UNIT.x)];
  let direction = scale(simplex[0], -1);
  for (let step = 0; step < MAX_STEPS; step++) {
    if (dot(direction, direction) < 1e-24) return true;
    const point = farthest(direction);
    if (dot(point, direction) <= 0) return false;
    const next = nearestFeature([point, ...simplex]);
    if (!next) return true;
    [simplex, direction] = next;
  }
  return false;
}

type Feature = [points: Vec3[], towardOrigin: Vec3];

/** The part of a simplex nearest the origin, given its newest point first; null when it holds the origin. */
function nearestFeature([a, b, c, d]: Vec3[]): Feature | null {
  if (!c) return nearestOnEdge(a, b);
  if (!d) return nearestOnTriangle(a, b, c);
  for (const [p, q, opposite] of [
    [b, c, d],
    [c, d, b],
    [d, b, c],
  ]) {
    const normal = cross(sub(p, a), sub(q, a));
    if (dot(normal, sub(opposite, a)) * dot(normal, a) > 0) return nearestOnTriangle(a, p, q);
  }
  return null;
}

function nearestOnEdge(a: Vec3, b: Vec3): Feature {
  const edge = sub(b, a);
  const toOrigin = scale(a, -1);
  return dot(edge, toOrigin) > 0 ? [[a, b], cross(cross(edge, toOrigin), edge)] : [[a], toOrigin];
}

function nearestOnTriangle(a: Vec3, b: Vec3, c: Vec3): Feature {
  const [ab, ac] = [sub(b, a), sub(c, a)];
  const normal = cross(ab, ac);
  if (dot(cross(normal, ac), a) < 0) return nearestOnEdge(a, dot(ac, a) < 0 ? c : b);
  if (dot(cross(ab, normal), a) < 0) return nearestOnEdge(a, b);
  return [[a, b, c], scale(normal, -Math.sign(dot(normal, a)))];
}
