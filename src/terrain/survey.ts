// Turns what a level asks for into works: finds each terrace's height, and each road's way and gradients.
import { curveThrough, distanceOutside, gapBetween, type Point } from "../math/outline.js";
import { clamp, minBy } from "../math/scalar.js";
import { YARD_RADIUS } from "./landscape.js";
import { ROAD_HALF_WIDTH } from "./roads.js";
import { findRoute, roundCorners } from "./route.js";
import type { Terrain } from "./terrain.js";
import { isRoadway, Works, type Roadway, type Terrace, type Work } from "./works.js";

interface WorksPlan {
  /** Each one's height is measured from what `above` names. */
  earthworks: (Terrace & { above: "ground" | "zero" | "previous" })[];
  /** Each one's curve passes through its points. */
  roads: (Omit<Roadway, "heights"> & { closed: boolean; join: boolean })[];
}

/** m between a road's points. A painted line shows corners that a dirt verge hides. */
const STEP = { asphalt: 4, other: 8 };
/** Rise over run. */
const STEEPEST = 0.2;
const SMOOTHING_PASSES = 24;
/** m that a road keeps above the water. */
const FREEBOARD = 1;
/** m. A road looks no further than this for another to join. */
const LONGEST_JOIN = 5000;
/** m between the points that a joining road may pass through: a tenth of the way, within these. */
const GRID = [24, 64] as const;
/** A metre on or beside a terrace, or in water, costs a joining road as much as this many elsewhere. */
const TRESPASS = 40;

/** To climb gently a route may wind over itself, which a road with no bridges cannot. */
function withoutLoops(route: Point[]): Point[] {
  const sideOf = (a: Point, b: Point, { x, z }: Point): number => (b.x - a.x) * (z - a.z) - (b.z - a.z) * (x - a.x);
  const parts = (i: number, k: number): boolean =>
    sideOf(route[i], route[i + 1], route[k]) * sideOf(route[i], route[i + 1], route[k + 1]) < 0;
  for (let i = 0; i < route.length; i++) {
    for (let k = route.length - 2; k > i + 1; k--) {
      if (!parts(i, k) || !parts(k, i)) continue;
      route.splice(i + 1, k - i);
      break;
    }
  }
  return route;
}

/** From a point to the nearest road, round terraces and water. Where there is no road, it goes to the yard. */
function findWay(from: Point, works: Works, land: Terrain): Point[] {
  const terraces = works.list.filter((work): work is Terrace => !isRoadway(work));
  const isOpen = ({ x, z }: Point, margin: number): boolean =>
    terraces.every((terrace) => distanceOutside(terrace, x, z) > margin);
  // A road within a place may lead nowhere, so only one that is itself joined counts.
  const network = [...(land.landscape.roads?.routes ?? []), ...works.list.filter(isRoadway).flatMap(joinedPart)].flat();
  const outward = (YARD_RADIUS - 15) / (gapBetween(from, { x: 0, z: 0 }) || 1);
  const ends = network.filter(({ x, z }) => x * x + z * z > YARD_RADIUS * YARD_RADIUS);
  if (!land.landscape.roads) ends.push({ x: from.x * outward, z: from.z * outward });
  const to = minBy(ends, (end) => gapBetween(end, from))!;
  const far = gapBetween(from, to);
  if (far > LONGEST_JOIN) return [];
  const grid = clamp(Math.round(far / 10), ...GRID);
  const toll = (x: number, z: number, height: number): number =>
    height < land.waterLevel + FREEBOARD || !isOpen({ x, z }, grid / 2) ? TRESPASS : 0;
  const route = withoutLoops(findRoute(works.elevation, from, to, grid, toll));
  const heightOf = ({ x, z }: Point): number => works.elevation(x, z);
  // It may come upon a road before the point that it made for.
  for (let i = 1; i < route.length - 1; i++) {
    const met = ends.find((end) => Math.abs(end.x - route[i].x) < grid && gapBetween(end, route[i]) < grid);
    if (met && Math.abs(heightOf(met) - heightOf(route[i - 1])) < STEEPEST * gapBetween(met, route[i - 1]))
      return [...route.slice(1, i), met];
  }
  return route.slice(1);
}

const joinedPart = ({ points, joinsFrom }: Roadway): Point[][] =>
  joinsFrom === undefined ? [] : [points.slice(joinsFrom)];

/** The highest line that is nowhere above `heights` nor too steep; or, with a `sign` of −1, the lowest that is nowhere below. */
function envelope(heights: number[], runs: number[], sign: number): number[] {
  const line = heights.map((height) => sign * height);
  for (let i = 1; i < line.length; i++) line[i] = Math.min(line[i], line[i - 1] + STEEPEST * runs[i]);
  for (let i = line.length - 1; i > 0; i--) line[i - 1] = Math.min(line[i - 1], line[i] + STEEPEST * runs[i]);
  return line.map((height) => sign * height);
}

/** Cuts and fills in equal parts where the land is too steep, and smooths the rest. Its ends and junctions stay as they are. */
function grade(points: Point[], closed: boolean, works: Works, land: Terrain): number[] {
  const last = points.length - 1;
  const ground = points.map(({ x, z }) => Math.max(works.elevation(x, z), land.waterLevel + FREEBOARD));
  const runs = points.map((point, i) => i && gapBetween(point, points[i - 1]));
  const finishes = points.map(({ x, z }) => works.finishAt(x, z));
  const fixed = points.map(({ x, z }, i) => {
    const { roadDistance = Infinity, terrace = Infinity } = finishes[i] ?? {};
    const fromRoad = Math.min(land.roadDistanceAt(x, z), terrace < 0 ? Infinity : roadDistance);
    return i === 0 || i === last || fromRoad < ROAD_HALF_WIDTH + 2;
  });
  const [under, over] = [1, -1].map((sign) => envelope(ground, runs, sign));
  const [ceiling, floor] = [1, -1].map((sign) =>
    envelope(
      ground.map((height, i) => (fixed[i] ? height : sign * Infinity)),
      runs,
      sign,
    ),
  );
  // Where two fixed points are too far apart in height, the floor is above the ceiling, and the road is as steep as it must be.
  const heights = ground.map((height, i) =>
    fixed[i] ? height : clamp((under[i] + over[i]) / 2, Math.min(floor[i], ceiling[i]), Math.max(floor[i], ceiling[i])),
  );
  const held = heights.map((height, i) => fixed[i] || (height === ground[i] && (finishes[i]?.terrace ?? 1) < 0));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (let i = 1; i < last; i++) {
      const between = (heights[i - 1] * runs[i + 1] + heights[i + 1] * runs[i]) / (runs[i] + runs[i + 1]);
      if (!held[i]) heights[i] = (heights[i] + between) / 2;
    }
    if (closed) heights[0] = heights[last] = (heights[1] + heights[last - 1]) / 2;
  }
  return heights;
}

/** Earthworks come first and then roads, each in the order given and on the ground that those before it left. */
function survey(plan: WorksPlan, land: Terrain): Work[] {
  const works = new Works(land.landscape.elevation, (x, z) => land.roadDistanceAt(x, z));
  let previous = 0;
  for (const { above, ...terrace } of plan.earthworks) {
    previous = terrace.height + { ground: works.elevation(terrace.x, terrace.z), zero: 0, previous }[above];
    works.add({ ...terrace, height: previous });
  }
  for (const { closed, join, ...road } of plan.roads) {
    const step = road.paving === "asphalt" ? STEP.asphalt : STEP.other;
    const points = curveThrough(road.points, closed, step);
    const joinsFrom = join && !closed ? points.length - 1 : undefined;
    if (joinsFrom !== undefined) {
      const end = points[joinsFrom];
      const way = findWay(end, works, land);
      // It runs straight on for a little, so that it leaves the drawn part with no kink.
      const behind = points.at(-2);
      const lead = behind ? [{ x: 3 * end.x - 2 * behind.x, z: 3 * end.z - 2 * behind.z }] : [];
      if (way.length > 0) points.push(...curveThrough(roundCorners([end, ...lead, ...way], 1), false, step).slice(1));
    }
    if (points.length > 1) works.add({ ...road, points, heights: grade(points, closed, works, land), joinsFrom });
  }
  return works.list;
}

/** What each terrain's works were made from, as text. */
const plans = new WeakMap<Terrain, string>();

/** The land as a level's plan shapes it: the very same terrain, if it is so shaped already. */
export function shapeLand(land: Terrain, plan: WorksPlan): Terrain {
  const text = JSON.stringify(plan);
  if (plans.get(land) === text) return land;
  const shaped = land.withWorks(survey(plan, land.bare));
  plans.set(shaped, text);
  return shaped;
}
