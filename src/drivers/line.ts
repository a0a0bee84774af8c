import { curveThrough, gapBetween, type Point } from "../math/outline.js";
import { clamp, lerp, square } from "../math/scalar.js";
import type { Vec3 } from "../math/vec3.js";
import { gripOn } from "../sim/grip.js";
import type { Terrain } from "../terrain/terrain.js";
import { across, along, angleTo, directionTo, offsetTo } from "./bearings.js";

/** m between a line's points, and the points on each side over which a bend or a crest is measured. */
export const LINE_STEP = 4;
const SPREAD = 2;

/** A place on a line. */
export interface Station extends Vec3 {
  /** m from the start, and the direction on from there. */
  station: number;
  way: Point;
  /** 1/m to the right. */
  bend: number;
}

export interface Going {
  /** As a share of that on grass. */
  grip: number;
  /** 1/m by which the ground falls away. */
  crest: number;
}

/** A smooth curve through some points, measured along its length. */
export class Line {
  readonly length: number;
  /** m along it of each of the points that it was made from. */
  readonly marks: number[] = [0];
  private readonly points: Station[] = [];
  private readonly goings: Going[] = [];

  constructor(
    through: readonly Vec3[],
    readonly closed: boolean,
    readonly width: number,
    private readonly terrain: Terrain,
  ) {
    const curve = curveThrough(through, closed, LINE_STEP);
    const fine = [{ ...through[0], station: 0 }];
    for (let i = 0; i < through.length - Number(!closed); i++) {
      const [from, to] = [through[i], through[(i + 1) % through.length]];
      const steps = Math.ceil(gapBetween(from, to) / LINE_STEP);
      for (let k = 1; k <= steps; k++) {
        const [last, next] = [fine.at(-1)!, curve[fine.length]];
        fine.push({ ...next, y: lerp(from.y, to.y, k / steps), station: last.station + gapBetween(last, next) });
      }
      this.marks.push(fine.at(-1)!.station);
    }
    this.length = Math.max(fine.at(-1)!.station, 1e-3);
    // Even steps let a station be found by division.
    const count = Math.ceil(this.length / LINE_STEP);
    for (let i = 0, k = 0; i <= count; i++) {
      const station = (i * this.length) / count;
      while (k + 2 < fine.length && fine[k + 1].station < station) k++;
      const [a, b = a] = [fine[k], fine[k + 1]];
      const t = (station - a.station) / (b.station - a.station || 1);
      const [x, y, z] = [lerp(a.x, b.x, t), lerp(a.y, b.y, t), lerp(a.z, b.z, t)];
      this.points.push({ x, y, z, station, way: { x: 0, z: 1 }, bend: 0 });
    }
    this.points.forEach((point, i) => (point.way = directionTo(this.point(i - 1), this.point(i + 1))));
    this.points.forEach((point, i) => {
      point.bend = angleTo(this.point(i - SPREAD).way, this.point(i + SPREAD).way) / (2 * SPREAD * this.step);
    });
  }

  /** The nearest of its points. */
  near(station: number): Station {
    return this.point(Math.round(station / this.step));
  }

  /** The place so many m to the right of a station. Beyond its ends an open line runs straight on. */
  at(station: number, rightward = 0): Vec3 {
    const i = Math.floor(station / this.step);
    const [a, b] = [this.point(i), this.point(i + 1)];
    const t = station / this.step - i;
    const beyond = a === b ? station - a.station : 0;
    const [wayX, wayZ] = [lerp(a.way.x, b.way.x, t), lerp(a.way.z, b.way.z, t)];
    return {
      x: lerp(a.x, b.x, t) + beyond * wayX - rightward * wayZ,
      y: lerp(a.y, b.y, t),
      z: lerp(a.z, b.z, t) + beyond * wayZ + rightward * wayX,
    };
  }

  /** Where a place is beside the line, between two stations. A closed line's stations count on, lap after lap. */
  locate(place: Point, from = 0, to = this.length): { station: number; rightward: number } {
    const last = this.points.length - 1;
    const indexOf = (station: number): number =>
      this.closed ? Math.round(station / this.step) : clamp(Math.round(station / this.step), 0, last);
    let [best, least] = [0, Infinity];
    for (let i = indexOf(from), end = indexOf(to); i <= end; i++) {
      const { x, z } = this.point(i);
      const gap = square(x - place.x) + square(z - place.z);
      if (gap < least) [best, least] = [i, gap];
    }
    const point = this.point(best);
    const offset = offsetTo(point, place);
    const ahead = clamp(along(point.way, offset), best === 0 ? -Infinity : -this.step, this.step);
    return { station: best * this.step + ahead, rightward: across(point.way, offset) };
  }

  /** It is looked up when first wanted, since far ground is dear to ask about. */
  goingAt(station: number): Going {
    const i = this.indexOf(Math.round(station / this.step));
    if (this.goings[i]) return this.goings[i];
    const { terrain } = this;
    const [before, here, after] = [i - SPREAD, i, i + SPREAD].map((k) => this.at(k * this.step));
    const floorAt = ({ x, z }: Point): number => terrain.floorAt(x, z);
    return (this.goings[i] = {
      grip: gripOn(terrain.surfaceAt(here.x, here.z)),
      crest: (2 * floorAt(here) - floorAt(before) - floorAt(after)) / square(SPREAD * this.step),
    });
  }

  private get step(): number {
    return this.length / Math.ceil(this.length / LINE_STEP);
  }

  private indexOf(i: number): number {
    const last = this.points.length - 1;
    return this.closed ? ((i % last) + last) % last : clamp(i, 0, last);
  }

  private point(i: number): Station {
    return this.points[this.indexOf(i)];
  }
}
