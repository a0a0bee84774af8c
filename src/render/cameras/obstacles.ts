import { structureOf } from "../../kit/kit.js";
import { cornersOf as cornersOfPart } from "../../kit/part.js";
import type { Placed } from "../../kit/placed.js";
import { siteMapOf } from "../../kit/site-map.js";
import type { LevelBody, LevelShape } from "../../level/level.js";
import { boundsOverlap, cornersOf, emptyBounds, growBounds, sizeOf, unionOf, type Bounds } from "../../math/bounds.js";
import { compose, transformPoint } from "../../math/transform.js";
import { add, distance, scale, sub, toTriple, vec3, type Vec3 } from "../../math/vec3.js";
import type { Frame } from "../../sim/frame.js";
import type { Stage } from "../../sim/stage.js";
import { BoundedCache } from "../../terrain/bounded-cache.js";
import { BOULDER_RADIUS, sceneryAt, sceneryCellAt, TRUNK_HEIGHT, TRUNK_RADIUS } from "../../terrain/scenery.js";
import { Solid } from "./solid.js";

/** m that the eye keeps from things, which holds the corners of its near plane out of them too. */
const MARGIN = 0.9;
/** m. A thing that is narrower than this two ways is a post or a rail. */
const SLIM = 1.3;
/** m. From further off than this, the camera minds only what is round the eye. */
const LONGEST_BOOM = 80;
/** m from a place within which a boulder or a trunk could reach it. */
const SCENERY_REACH = 5;
/** m. It gives a lone triangle a thickness. */
const SKIN = 0.01;
/** So many solids share a box, by which all are passed over at once. */
const BATCH = 64;
/** A level's mesh with more triangles than this is too much to hold a second time. */
const MOST_TRIANGLES = 50_000;

const isSlim = (size: Vec3): boolean => toTriple(size).sort((a, b) => a - b)[1] < SLIM;

const drum = (radius: number, halfHeight: number): Vec3[] =>
  Array.from({ length: 16 }, (_, i) =>
    vec3(radius * Math.cos((i * Math.PI) / 4), i < 8 ? halfHeight : -halfHeight, radius * Math.sin((i * Math.PI) / 4)),
  );

function pointsOf(shape: Exclude<LevelShape, { kind: "trimesh" }>): Vec3[] {
  if (shape.kind === "convexHull") return shape.points;
  if (shape.kind === "box") return cornersOf({ min: scale(shape.halfExtents, -1), max: shape.halfExtents });
  const { radius } = shape;
  if (shape.kind === "cylinder") return drum(radius, shape.halfHeight);
  const straight = shape.kind === "capsule" ? shape.halfHeight : 0;
  return [...drum(radius, straight + 0.4 * radius), ...drum(0.4 * radius, straight + radius)];
}

function solidsOfBody({ pose, shapes }: LevelBody): Solid[] {
  return shapes.flatMap((shape) => {
    const placed = compose(pose, shape.localTransform);
    if (shape.kind !== "trimesh") {
      const points = pointsOf(shape);
      const size = sizeOf(points.reduce((bounds, point) => growBounds(bounds, point), emptyBounds()));
      return new Solid(
        points.map((point) => transformPoint(placed, point)),
        isSlim(size),
      );
    }
    const { vertices, indices } = shape;
    if (indices.length > 3 * MOST_TRIANGLES) return [];
    const corners = indices.map((i) => transformPoint(placed, vec3(...vertices.slice(3 * i, 3 * i + 3))));
    return Array.from({ length: corners.length / 3 }, (_, i) => new Solid(corners.slice(3 * i, 3 * i + 3), false));
  });
}

function solidsOfStructure(placed: Placed): Solid[] {
  const { parts, prop } = structureOf(placed);
  return parts.map((part) => {
    const pose = compose(placed.pose, part);
    const points = cornersOfPart(part).map((corner) => transformPoint(pose, corner));
    return new Solid(points, !!prop.loose || part.pattern === "lattice" || isSlim(part.size));
  });
}

/** What stands in a camera's way: a level's fixed bodies, what is left of its structures, trunks and boulders. */
export class Obstacles {
  private readonly batches: { bounds: Bounds; solids: Solid[] }[] = [];
  private readonly structures = new BoundedCache<number, Solid[]>(64);
  private readonly scenery = new BoundedCache<number, Solid[]>(64);

  constructor(
    readonly stage: Stage,
    private readonly frame: () => Pick<Frame, "ruins" | "felled">,
  ) {
    const fixed = stage.level.bodies.filter(({ kind, sensor }) => kind === "fixed" && !sensor).flatMap(solidsOfBody);
    for (let first = 0; first < fixed.length; first += BATCH) {
      const solids = fixed.slice(first, first + BATCH);
      this.batches.push({ solids, bounds: unionOf(solids.map(({ bounds }) => bounds)) });
    }
  }

  /** The share of the way from a subject to an eye, up to `most`, at which the eye is in the open and can see it. */
  freeShare(subject: Vec3, eye: Vec3, most = 1): number {
    const room = vec3(MARGIN, MARGIN, MARGIN);
    const isFar = distance(subject, eye) > LONGEST_BOOM;
    const box = emptyBounds();
    for (const end of isFar ? [eye] : [subject, eye]) growBounds(box, sub(end, room), add(end, room));
    const crossed = [...this.built(box), ...this.grownRound(add(subject, scale(sub(eye, subject), most)))].flatMap(
      (solid) => {
        if (!boundsOverlap(solid.bounds, box)) return [];
        // A subject may be nearer to a wall than the eye is let come, and then the eye may come as near.
        const span = [MARGIN, MARGIN / 3, 0]
          .map((margin) => solid.crossing(subject, eye, margin))
          .find((each) => !each || each[0] > 0);
        return span ? [{ enters: span[0], leaves: solid.isSlim || isFar ? span[1] : Infinity }] : [];
      },
    );
    return crossed
      .sort((a, b) => b.enters - a.enters)
      .reduce((share, { enters, leaves }) => (enters < share && share < leaves ? enters : share), most);
  }

  /** Where a line first meets anything that is built. Far from every body, the physics world holds none of it. */
  firstHit(from: Vec3, to: Vec3): Vec3 | undefined {
    const box = growBounds(growBounds(emptyBounds(), from), to);
    let share = Infinity;
    for (const solid of this.built(box)) {
      const [enters] = (boundsOverlap(solid.bounds, box, -SKIN) && solid.crossing(from, to, SKIN)) || [Infinity];
      if (enters >= 0) share = Math.min(share, enters);
    }
    return share <= 1 ? add(from, scale(sub(to, from), share)) : undefined;
  }

  private built(box: Bounds): Solid[] {
    const { structures } = this.stage.level;
    const standing = siteMapOf(structures)
      .near(box)
      .flatMap((index) => {
        const solids = this.structures.obtain(index, () => solidsOfStructure(structures[index]));
        const ruin = this.frame().ruins.find((each) => each.index === index);
        return ruin ? ruin.standing.map((part) => solids[part]) : solids;
      });
    return [...standing, ...this.batches.flatMap(({ bounds, solids }) => (boundsOverlap(bounds, box) ? solids : []))];
  }

  /** Crowns are not among them: those fade away round the eye, as dodging each would throw the camera about in a wood. */
  private grownRound({ x, z }: Vec3): Solid[] {
    const sides = [-SCENERY_REACH, SCENERY_REACH];
    return sides.flatMap((dx) =>
      sides.flatMap((dz) => {
        const cell = sceneryCellAt(x + dx, z + dz);
        if (this.frame().felled.cells.includes(cell)) return [];
        return this.scenery.obtain(cell, () => {
          const thing = sceneryAt(this.stage.terrain, x + dx, z + dz);
          if (!thing) return [];
          const shape =
            thing.kind === "boulder" ? drum(BOULDER_RADIUS, BOULDER_RADIUS) : drum(TRUNK_RADIUS, TRUNK_HEIGHT);
          const points = shape.map((point) => add(thing, scale(point, thing.scale)));
          return [new Solid(points, true)];
        });
      }),
    );
  }
}
