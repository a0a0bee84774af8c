// The level editor's hold on a road or a route: a dot on each point, and a smaller one wherever a point can be added.
import { Vector3 } from "three";
import { readValues } from "../../level/components/component.js";
import { Road } from "../../level/components/ground.js";
import { Route } from "../../level/components/rivals.js";
import { findComponent, type PrefabNode } from "../../level/prefab.js";
import { mapPoint, type Affine } from "../../math/affine.js";
import { curveThrough, gapBetween, type Point } from "../../math/outline.js";
import { minBy } from "../../math/scalar.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { matrixOf } from "../../render/level/level-geometry.js";
import type { Mark } from "../../render/marks.js";
import type { Stage } from "../../sim/stage.js";
import { withProperties } from "./level-draft.js";

/** m between the points of the drawn curve, and from a road's end to the dot that extends it. */
const STEP = 3;
const BEYOND = 14;
const COLORS = { point: "#ffffff", chosen: "#ffc533", line: "#0f65cb" };

export interface RoadHandle {
  /** Of its point, or of the point that it would add. */
  index: number;
  adds: boolean;
  at: Vec3;
}

/** A node's road, in the world. It never changes: an edit gives another. */
export class RoadHandles {
  private constructor(
    readonly node: PrefabNode,
    readonly kind: "Road" | "Route",
    /** A road's points are [x, z], and a route's [x, y, z]. */
    private readonly road: { points: number[][]; closed: boolean; width: number },
    private readonly matrix: Affine,
    private readonly stage: Stage,
  ) {}

  /** Nothing, unless the node has a road or a route that is laid out. */
  static of(node: PrefabNode | undefined, stage: Stage): RoadHandles | undefined {
    const kind = node && findComponent(node, Road.name) ? "Road" : "Route";
    const written = node && findComponent(node, kind)?.[1];
    const matrix = node && stage.level.nodes.get(node.id)?.matrix;
    if (!written || !matrix) return undefined;
    try {
      const road = kind === "Road" ? readValues(Road, written.properties) : readValues(Route, written.properties);
      const points = road.points.length > 0 ? road.points : [kind === "Road" ? [0, 0] : [0, 0, 0]];
      return new RoadHandles(node, kind, { ...road, points }, matrix, stage);
    } catch {
      // The hierarchy already says what is wrong with it.
      return undefined;
    }
  }

  get count(): number {
    return this.road.points.length;
  }

  get handles(): RoadHandle[] {
    const { points, curve, isClosed } = this;
    const between = points.slice(0, isClosed ? undefined : -1).map((from, i) => {
      const to = points[(i + 1) % points.length];
      const middle = { x: (from.x + to.x) / 2, z: (from.z + to.z) / 2 };
      return { index: i + 1, adds: true, at: this.onGround(minBy(curve, (each) => gapBetween(each, middle))!) };
    });
    const [behind, end] = [curve.at(-2) ?? { x: points[0].x, z: points[0].z - 1 }, curve.at(-1)!];
    const share = BEYOND / gapBetween(behind, end);
    const beyond = this.onGround({ x: end.x + share * (end.x - behind.x), z: end.z + share * (end.z - behind.z) });
    return [
      ...points.map((point, index) => ({ index, adds: false, at: this.onGround(point) })),
      ...between,
      ...(isClosed ? [] : [{ index: points.length, adds: true, at: beyond }]),
    ];
  }

  covers(point: Point): boolean {
    return this.curve.some((each) => gapBetween(each, point) < this.road.width / 2 + 1);
  }

  /** With a point moved to, or added at, a place in the world. */
  withPoint({ index, adds }: Omit<RoadHandle, "at">, place: Vec3): RoadHandles {
    const height = this.kind === "Road" ? this.matrix.origin.y : place.y + this.liftAt(adds ? index - 1 : index);
    const { x, y, z } = new Vector3(place.x, height, place.z).applyMatrix4(matrixOf(this.matrix).invert());
    const tidy = (metres: number): number => Math.round(10 * metres) / 10 + 0;
    const point = (this.kind === "Road" ? [x, z] : [x, y, z]).map(tidy);
    return this.with({ points: this.road.points.toSpliced(index, adds ? 0 : 1, point) });
  }

  withoutPoint(index: number): RoadHandles {
    return this.with({ points: this.road.points.toSpliced(index, 1) });
  }

  with(changes: Partial<RoadHandles["road"]>): RoadHandles {
    const node = withProperties(this.node, this.kind, changes);
    return new RoadHandles(node, this.kind, { ...this.road, ...changes }, this.matrix, this.stage);
  }

  /** `sizeAt` is the radius that a dot needs at a place, to be seen. */
  marks(sizeAt: (at: Vec3) => number, chosen: number | undefined, offersMore: boolean): Mark[] {
    const line = this.curve.map((point) => this.onGround(point));
    const dots = this.handles.filter(({ adds }) => offersMore || !adds);
    return [
      ...line.slice(1).map((to, i) => ({ from: line[i], to, radius: 0.2 * sizeAt(to), color: COLORS.line })),
      ...dots.map(({ index, adds, at }) => ({
        from: at,
        radius: (adds ? 0.65 : 1) * sizeAt(at),
        color: adds ? COLORS.line : index === chosen ? COLORS.chosen : COLORS.point,
      })),
    ];
  }

  private get isClosed(): boolean {
    return this.road.closed && this.count > 2;
  }

  private get points(): Vec3[] {
    return this.road.points.map((at) => mapPoint(this.matrix, at.length > 2 ? vec3(...at) : vec3(at[0], 0, at[1])));
  }

  /** m above the ground. A route in the air stays as high when its points are moved. */
  private liftAt(index: number): number {
    const point = this.points[index];
    return point.y - this.onGround(point).y;
  }

  private get curve(): Point[] {
    return curveThrough(this.points, this.isClosed, STEP);
  }

  private onGround({ x, z }: Point): Vec3 {
    return vec3(x, this.stage.terrain.floorAt(x, z), z);
  }
}
