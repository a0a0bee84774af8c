// Finds room on the land for a level's places.
import { distanceOutside, gapBetween, pointOn, type Plot, type Point } from "../math/outline.js";
import { lerp, minBy } from "../math/scalar.js";
import { atan2, cos, sin } from "../math/trig.js";
import type { Elevation } from "./elevation.js";
import { YARD_RADIUS, type Landmark } from "./landscape.js";

/** A landmark with room round it. */
export type Site = Landmark & Plot;

/** What a site must be like. All its costs are in m of distance: what it is worth going further to avoid. */
export interface Wish {
  name: string;
  /** m. With no length it is round. */
  width: number;
  length?: number;
  /** The least and most m from the pad, and the m between the spots that are tried. */
  range: [near: number, far: number, step: number];
  /** How many headings are tried. With none, it faces away from the nearest road. */
  headings?: number;
  /** The cost of each m that its ground is, at worst, above or below its middle. With none, it may be wet too. */
  levelness: number;
  /** Offers spots of its own, nearest first, in place of rings round the pad. */
  spots?(found: Site[]): (Point & { forward: Point })[];
  /** The cost of each m that its lowest ground must be raised to be dry. By default it is all but forbidden. */
  filling?: number;
  /** m. Its middle is no lower. */
  lowestGround?: number;
  /** m beyond its +Z end that later sites keep out of. */
  clearAhead?: number;
  /** Any other cost, from the heights in its own space. Never below 0. */
  misfit?(heightAt: Elevation, site: Plot): number;
}

/** m between the heights that sites are judged by, and how many there are to each side of the pad. */
const LATTICE = 48;
const HALF_LATTICE = 100;
/** m that a site keeps from a road's centre line, and from another site: room for banks, and for a road between. */
const FROM_ROADS = 24;
const FROM_SITES = 90;
/** m above the water. */
const DRY = 2;
const ORIGIN = { x: 0, z: 0 };
/** Across and along a site, as shares of its size: corners first, since they are the likeliest to rule it out. */
const PROBES = [0.5, -0.5, 0, 0.25, -0.25].flatMap((along) => [0.5, -0.5, 0].map((across) => [across, along]));

export const directionOf = (heading: number): Point => ({ x: sin(heading), z: cos(heading) });

/** The land as a coarse lattice that is filled in as it is asked for. A search asks about each part many times. */
function coarse(land: Elevation): Elevation {
  const row = 2 * HALF_LATTICE;
  const heights = new Float64Array(row * row);
  const at = (i: number, k: number): number =>
    (heights[(i + HALF_LATTICE) * row + k + HALF_LATTICE] ||= land(i * LATTICE, k * LATTICE));
  return (x, z) => {
    const i = Math.floor(x / LATTICE);
    const k = Math.floor(z / LATTICE);
    const v = z / LATTICE - k;
    return lerp(lerp(at(i, k), at(i, k + 1), v), lerp(at(i + 1, k), at(i + 1, k + 1), v), x / LATTICE - i);
  };
}

/** Gives each wish in turn the cheapest spot that is clear of the roads, the yard and the sites before it. */
export function findSites(wishes: Wish[], land: Elevation, routes: Point[][] = [], waterLevel = -Infinity): Site[] {
  const heightAt = coarse(land);
  const roads = routes.flat().filter((_, i) => i % 2 === 0);
  // A newcomer drives straight along +Z.
  const straight = Array.from({ length: 20 }, (_, i) => ({ x: 0, z: 50 * i, margin: 60 }));
  const taken = [{ ...ORIGIN, margin: YARD_RADIUS + FROM_ROADS }, ...straight];
  for (const { x, z } of roads) taken.push({ x, z, margin: FROM_ROADS });
  const found: Site[] = [];

  for (const wish of wishes) {
    const {
      name,
      width,
      length = width,
      range,
      headings = 0,
      levelness,
      filling = 600,
      lowestGround = -Infinity,
      misfit,
    } = wish;
    const radius = wish.length ? 20 : width / 2;
    const inset = wish.length ? 1 : 0.8;
    let [best, lowest]: [Plot | undefined, number] = [undefined, Infinity];

    // Tens of thousands of spots are tried, so one plot is moved from each to the next.
    const trial = { x: 0, z: 0, forward: ORIGIN, width, length, radius };
    const local: Elevation = (left, ahead) => {
      const { x, z, forward } = trial;
      return heightAt(x + left * forward.z + ahead * forward.x, z - left * forward.x + ahead * forward.z);
    };
    const isClear = (point: (typeof taken)[0]): boolean => distanceOutside(trial, point.x, point.z) > point.margin;
    const consider = (x: number, z: number, forwards: Point[], distance: number): void => {
      const middle = heightAt(x, z);
      if (middle < lowestGround) return;
      trial.x = x;
      trial.z = z;
      for (const forward of forwards) {
        trial.forward = forward;
        let cost = distance;
        for (let i = 0; i < PROBES.length && cost < lowest && levelness > 0; i++) {
          const height = local(PROBES[i][0] * width * inset, PROBES[i][1] * length * inset);
          const fill = Math.max(0, waterLevel + DRY - height);
          cost = Math.max(cost, distance + levelness * Math.abs(height - middle) + filling * fill);
        }
        if (cost < lowest) cost += misfit?.(local, trial) ?? 0;
        if (cost < lowest && taken.every(isClear)) [best, lowest] = [{ ...trial }, cost];
      }
    };

    const [near, far, step] = range;
    const turns = Array.from({ length: headings }, (_, i) => directionOf((2 * Math.PI * i) / headings));
    wish.spots?.(found).forEach(({ x, z, forward }, i) => consider(x, z, [forward], i * step));
    // Should nothing within its range be clear, it goes further.
    for (let away = near; away < lowest && (!best || (away <= far && !wish.spots)); away += step) {
      const count = Math.ceil((2 * Math.PI * away) / step);
      for (let i = 0; i < count; i++) {
        const outward = directionOf((2 * Math.PI * i) / count);
        consider(away * outward.x, away * outward.z, headings ? turns : [outward], away);
      }
    }

    const plot = best!;
    const road = minBy([ORIGIN, ...roads], (point) => gapBetween(point, plot))!;
    const { x, z } = plot.forward;
    if (!headings && !wish.spots) plot.forward = directionOf(atan2(plot.x - road.x, plot.z - road.z));
    // Where either end would do, the way in is at the one nearer the road.
    else if (!misfit && (plot.x - road.x) * x + (plot.z - road.z) * z < 0) plot.forward = { x: -x, z: -z };
    found.push({ ...plot, name, heading: atan2(plot.forward.x, plot.forward.z) });
    // Discs along its length stand for it.
    for (let ahead = -(length - width) / 2; ahead <= (length - width) / 2 + (wish.clearAhead ?? 0); ahead += 45)
      taken.unshift({ ...pointOn(plot, 0, ahead), margin: (wish.length ? 0.62 : 0.5) * width + FROM_SITES });
  }
  return found;
}
