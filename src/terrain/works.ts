// A level's cuts and fills, as they lie on the land. Each work is a layer over those before it.
import { fileUnder } from "../math/group.js";
import { distanceOutside, type Plot, type Point } from "../math/outline.js";
import { length2, lerp, smoothstep, square } from "../math/scalar.js";
import type { Elevation } from "./elevation.js";
import { cellsRound, gapTo, keyOf, ROAD_HALF_WIDTH, ROAD_REACH, shareAlong, type Segment } from "./roads.js";

export type Paving = "none" | "dirt" | "gravel" | "asphalt";

/** Level ground. `bank` is the width in m over which it meets the land. */
export interface Terrace extends Plot {
  height: number;
  bank: number;
  paving: Paving;
}

export interface Roadway {
  /** Along its centre line. */
  points: Point[];
  heights: number[];
  width: number;
  bank: number;
  paving: Paving;
  lines: "all" | "edges" | "none";
  /** The index of the point from which it found its own way to another road. */
  joinsFrom?: number;
}

/** Plain data, so that it can be sent to a worker. */
export type Work = Terrace | Roadway;

/** What the works put at one place. Each paving is given as m outside its edge, negative on it. */
export interface Finish extends Record<Exclude<Paving, "none">, number> {
  /** m outside the nearest terrace. */
  terrace: number;
  /** As far from a centre line as the same place would be on one of the landscape's own roads. */
  roadDistance: number;
  /** The nearest asphalt road's markings, where no other asphalt meets it, and m to the side of and along its centre line. */
  lines: Roadway["lines"];
  aside: number;
  along: number;
}

interface Stretch extends Segment {
  along: number;
}

/** m beyond a work's edge that distances to it are known. */
const MEASURED = ROAD_REACH - ROAD_HALF_WIDTH;
/** m of level ground beside a road. */
const VERGE = 1.5;
/** m beside an earlier road over which a new one gives way to it. */
const JUNCTION = 6;
const NOTHING: never[] = [];

export const isRoadway = (work: Work): work is Roadway => "points" in work;

/** The works, hashed by place. */
export class Works {
  readonly list: Work[] = [];
  private readonly terraces = new Map<number, Terrace[]>();
  private readonly roads = new Map<number, { road: Roadway; stretches: Stretch[] }[]>();

  constructor(
    private readonly land: Elevation,
    /** To the centre line of the nearest of the landscape's own roads. */
    private readonly landRoadDistance: (x: number, z: number) => number,
  ) {}

  add(work: Work): void {
    this.list.push(work);
    const margin = Math.max(work.bank + VERGE, MEASURED);
    if (!isRoadway(work)) {
      const reach = length2(work.width, work.length) / 2 + margin;
      for (const key of cellsRound(work, work, reach)) fileUnder(this.terraces, key, work);
      return;
    }
    const { points, heights } = work;
    const cells = new Map<number, Stretch[]>();
    for (let i = 1, along = 0; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      const stretch = { from, to, fromHeight: heights[i - 1], toHeight: heights[i], along };
      for (const key of cellsRound(from, to, work.width / 2 + margin)) fileUnder(cells, key, stretch);
      along += length2(to.x - from.x, to.z - from.z);
    }
    for (const [key, stretches] of cells) fileUnder(this.roads, key, { road: work, stretches });
  }

  readonly elevation: Elevation = (x, z) => {
    const key = keyOf(x, z);
    let height = this.land(x, z);
    for (const terrace of this.terraces.get(key) ?? NOTHING) {
      const outside = distanceOutside(terrace, x, z);
      if (outside < terrace.bank) height = lerp(terrace.height, height, smoothstep(0, terrace.bank, outside));
    }
    const roads = this.roads.get(key);
    if (!roads) return height;
    let offEarlier = this.landRoadDistance(x, z) - ROAD_HALF_WIDTH;
    for (const { road, stretches } of roads) {
      const level = road.width / 2 + VERGE;
      const reach = level + road.bank;
      // Every stretch in reach has a say, so a hairpin leaves no step.
      let nearest = reach;
      let weights = 0;
      let weighted = 0;
      for (const stretch of stretches) {
        const share = shareAlong(stretch, x, z);
        const gap = gapTo(stretch, share, x, z);
        if (gap >= reach) continue;
        const weight = square(square(square(1 - gap / reach)));
        nearest = Math.min(nearest, gap);
        weights += weight;
        weighted += weight * lerp(stretch.fromHeight, stretch.toHeight, share);
      }
      if (weights === 0) continue;
      const say = smoothstep(reach, level, nearest) * smoothstep(0, JUNCTION, offEarlier);
      height = lerp(height, weighted / weights, say);
      offEarlier = Math.min(offEarlier, lerp(nearest - road.width / 2, JUNCTION, smoothstep(level, reach, nearest)));
    }
    return height;
  };

  /** Nothing, where no work is near. */
  finishAt(x: number, z: number): Finish | undefined {
    const key = keyOf(x, z);
    const [terraces, roads] = [this.terraces.get(key), this.roads.get(key)];
    if (!terraces && !roads) return undefined;
    const paved = { none: Infinity, dirt: Infinity, gravel: Infinity, asphalt: Infinity };
    let terrace = Infinity;
    for (const each of terraces ?? NOTHING) {
      const outside = distanceOutside(each, x, z);
      terrace = Math.min(terrace, outside);
      for (const paving of ["dirt", "gravel", "asphalt"] as const)
        paved[paving] = paving === each.paving ? Math.min(paved[paving], outside) : Math.max(paved[paving], -outside);
    }
    let roadDistance = Math.max(0, Math.min(paved.dirt, paved.gravel, paved.asphalt) + ROAD_HALF_WIDTH);
    let [lines, aside, along]: [Roadway["lines"], number, number] = ["none", 0, 0];
    for (const { road, stretches } of roads ?? NOTHING) {
      let [gap, nearest] = [Infinity, stretches[0]];
      for (const stretch of stretches) {
        const to = gapTo(stretch, shareAlong(stretch, x, z), x, z);
        if (to < gap) nearest = stretch;
        gap = Math.min(gap, to);
      }
      const outside = gap - road.width / 2;
      roadDistance = Math.min(
        roadDistance,
        ROAD_HALF_WIDTH * Math.min(1, (2 * gap) / road.width) + Math.max(0, outside),
      );
      if (road.paving === "asphalt" && outside < paved.asphalt) {
        const { from, to } = nearest;
        const run = length2(to.x - from.x, to.z - from.z) || 1;
        aside = ((x - from.x) * (to.z - from.z) - (z - from.z) * (to.x - from.x)) / run;
        along = nearest.along + run * shareAlong(nearest, x, z);
        // The centre line stops at the last point.
        lines = road.lines === "all" && gap > Math.abs(aside) + 0.5 ? "edges" : road.lines;
      }
      if (road.paving === "asphalt" && Math.max(outside, paved.asphalt) < VERGE) lines = "none";
      paved[road.paving] = Math.min(paved[road.paving], outside);
    }
    const { dirt, gravel, asphalt } = paved;
    return { dirt, gravel, asphalt, terrace, roadDistance, lines, aside, along };
  }
}
