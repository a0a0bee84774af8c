import hull from "quickhull3d";
import { emptyBounds, growBounds, sizeOf, type Bounds } from "../../math/bounds.js";
import { AXES, cross, dot, length, normalize, scale, sub, toTriple, UNIT, type Vec3 } from "../../math/vec3.js";

/** A convex thing that a camera keeps out of, round some points of the world. Three make a triangle. */
export class Solid {
  readonly bounds: Bounds = emptyBounds();
  /** Each face's outward normal, and its distance along that. Found when a camera first comes near. */
  private faces?: [Vec3, number][];

  /** A slim one hides too little for a camera to come in front of it. */
  constructor(
    private readonly points: Vec3[],
    readonly isSlim: boolean,
  ) {
    for (const point of points) growBounds(this.bounds, point);
  }

  /** The shares of the way from one point to another at which a line comes within `margin` of it, and leaves. */
  crossing(from: Vec3, to: Vec3, margin: number): [enters: number, leaves: number] | undefined {
    let [enters, leaves] = [-Infinity, Infinity];
    const way = sub(to, from);
    for (const [normal, offset] of (this.faces ??= this.findFaces())) {
      const [outside, rate] = [dot(normal, from) - offset - margin, dot(normal, way)];
      if (rate < 0) enters = Math.max(enters, -outside / rate);
      else if (rate > 0) leaves = Math.min(leaves, -outside / rate);
      else if (outside > 0) return undefined;
    }
    return enters < leaves && enters < 1 && leaves > 0 ? [enters, leaves] : undefined;
  }

  private findFaces(): [Vec3, number][] {
    const { points } = this;
    const normalOf = ([a, b, c]: Vec3[]): Vec3 => cross(sub(b, a), sub(c, a));
    const isThin = points.length < 4 || Math.min(...toTriple(sizeOf(this.bounds))) === 0;
    const ways = isThin
      ? [normalOf(points), ...points.map((point, i) => cross(normalOf(points), sub(point, points.at(i - 1)!)))]
      : hull(points.map(toTriple)).map((face) => normalOf(face.map((i) => points[i])));
    // The axes cut off the spikes that a margin would give to sharp corners.
    return [...ways, ...AXES.map((axis) => UNIT[axis])]
      .filter((way) => length(way) > 1e-9)
      .flatMap((way) => [normalize(way), scale(normalize(way), -1)])
      .map((normal) => [normal, points.reduce((most, point) => Math.max(most, dot(normal, point)), -Infinity)]);
  }
}
