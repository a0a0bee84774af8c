// Physics works on every pair of shapes that meet, so a thousand in one place are half a million contacts on each tick.
import { boundsOverlap, centreOf, type Bounds } from "../math/bounds.js";
import { visitNearPairs } from "../math/box-tree.js";
import { convexOverlap, type Support } from "../math/convex.js";
import { groupBy } from "../math/group.js";
import { compose, type Transform } from "../math/transform.js";
import { addScaled, sub } from "../math/vec3.js";
import type { PlannedBody, PlannedCollider } from "./plan.js";
import { boundsOf, supportOf } from "./shape.js";

/** Pairs that any world may have, and more for each of its shapes, so that the work stays linear in them. */
const SUNK_PAIRS = { any: 2000, each: 2 };
/** As above, of pairs that are only near, or that do not push each other. A cube in a solid heap has 13. */
const NEAR_PAIRS = { any: 100_000, each: 20 };
/** m. Rapier follows shapes that are this near. */
const NEAR = 0.02;
/** Shapes are drawn in by this share of their size, so that those which only touch are not sunk in each other. */
const SLACK = 0.1;
/** So few shapes outside the largest collider cannot make more than a linear number of pairs. */
const FEW_SHAPES = 40;
/** Of one moving body, in a cubic metre. They never meet each other, but each of them meets the ground. */
const MOST_IN_A_CELL = 2000;
/** Cells along each axis before their numbers repeat, which is more metres than a body spans. */
const CELLS = 100_000;
const MOST_NAMED = 3;

interface Piece {
  body: PlannedBody;
  collider: PlannedCollider;
  pose: Transform;
  bounds: Bounds;
  owner: unknown;
}

export interface Pile {
  /** Of the blocks, or of a level's bodies, in the thick of it. */
  ids: string[];
  /** Such as `"a", "b", "c" and 997 more`. */
  names: string;
}

/** A body's shapes of one material are one collider to Rapier, which never pairs them with each other. */
function splitByMaterial({ colliders }: PlannedBody): PlannedCollider[][] {
  const groups = groupBy(colliders, (collider) => {
    const { sensor, kind, friction, restitution, collisionGroups, solverGroups } = collider;
    if (collisionGroups === 0) return undefined;
    if (sensor || kind === "trimesh") return collider;
    if ((friction ?? restitution ?? collisionGroups ?? solverGroups) === undefined) return "";
    return `${friction} ${restitution} ${collisionGroups} ${solverGroups}`;
  });
  groups.delete(undefined);
  return [...groups.values()];
}

function coreOf({ collider, pose, bounds }: Piece): Support {
  const support = supportOf(collider, pose);
  const centre = centreOf(bounds);
  return (direction) => addScaled(centre, sub(support(direction), centre), 1 - SLACK);
}

function push(a: Piece, b: Piece): boolean {
  if (a.body === b.body || (a.body.kind !== "dynamic" && b.body.kind !== "dynamic")) return false;
  if (a.collider.sensor || b.collider.sensor) return false;
  const [first, second] = [a.collider.collisionGroups ?? ~0, b.collider.collisionGroups ?? ~0];
  return ((first >>> 16) & second) !== 0 && ((second >>> 16) & first) !== 0;
}

function areSunk(a: Piece, b: Piece): boolean {
  // A trimesh may be hollow, so its hull says nothing of what is sunk in it.
  if (a.collider.kind === "trimesh" || b.collider.kind === "trimesh") return false;
  return boundsOverlap(a.bounds, b.bounds, 1e-3) && push(a, b) && convexOverlap(coreOf(a), coreOf(b));
}

/** Finds where bodies, each at its `origin`, crowd one place too thickly to be simulated. */
export function findPile(bodies: readonly PlannedBody[]): Pile | undefined {
  const piled = bodies.map(findPileWithin).find((found) => found !== undefined) ?? findPileBetween(bodies);
  if (!piled) return undefined;
  const ids = [...new Set(piled.map(({ blockId }) => blockId))];
  const named = ids.slice(0, MOST_NAMED).map((id) => `"${id}"`);
  return { ids, names: withRest(named, ids.length - named.length) };
}

/** Such as `900 × Cube, 97 × Ball, Seat and 2 more`: the commonest first. */
export function countNames(names: readonly string[]): string {
  const kinds = [...groupBy(names, (name) => name).values()].sort((a, b) => b.length - a.length);
  const named = kinds
    .slice(0, MOST_NAMED)
    .map((alike) => (alike.length > 1 ? `${alike.length.toLocaleString("en")} × ${alike[0]}` : alike[0]));
  return withRest(named, kinds.slice(MOST_NAMED).flat().length);
}

function withRest(named: string[], more: number): string {
  return named.join(", ") + (more > 0 ? ` and ${more.toLocaleString("en")} more` : "");
}

function findPileWithin({ kind, colliders }: PlannedBody): PlannedCollider[] | undefined {
  if (kind !== "dynamic" || colliders.length <= MOST_IN_A_CELL) return undefined;
  // Boxes that line up are merged into one.
  const unmerged = colliders.filter((collider) => collider.kind !== "box" || collider.localTransform.rotation.w !== 1);
  const cells = groupBy(unmerged, ({ localTransform: { position } }) => {
    return Math.round(position.x) + CELLS * (Math.round(position.y) + CELLS * Math.round(position.z));
  });
  return [...cells.values()].find((cell) => cell.length > MOST_IN_A_CELL);
}

function findPileBetween(bodies: readonly PlannedBody[]): PlannedCollider[] | undefined {
  const batches = bodies.flatMap((body) => splitByMaterial(body).map((colliders) => ({ body, colliders })));
  const count = batches.reduce((total, { colliders }) => total + colliders.length, 0);
  if (batches.length === 0 || batches.some(({ colliders }) => count - colliders.length <= FEW_SHAPES)) return undefined;
  const pieces = batches.flatMap(({ body, colliders }) =>
    colliders.map((collider): Piece => {
      const pose = compose(body.origin, collider.localTransform);
      return { body, collider, pose, bounds: boundsOf(collider, pose), owner: colliders };
    }),
  );

  let sunkLeft = SUNK_PAIRS.any + SUNK_PAIRS.each * count;
  let nearLeft = NEAR_PAIRS.any + NEAR_PAIRS.each * count;
  const neighbours = new Map<Piece, number>();
  visitNearPairs(pieces, NEAR, (a, b) => {
    neighbours.set(a, (neighbours.get(a) ?? 0) + 1).set(b, (neighbours.get(b) ?? 0) + 1);
    nearLeft--;
    if (areSunk(a, b)) sunkLeft--;
    return Math.min(sunkLeft, nearLeft) < 0;
  });
  if (Math.min(sunkLeft, nearLeft) >= 0) return undefined;

  // The very thickest may be a floor that everything lies on, so the pile is taken round the next.
  const [, [{ bounds }]] = [...neighbours].sort((a, b) => b[1] - a[1]);
  return pieces.filter((piece) => boundsOverlap(piece.bounds, bounds, -NEAR)).map(({ collider }) => collider);
}
