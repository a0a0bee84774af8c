import type { Point } from "../../math/outline.js";
import { length2, lerp, minBy, smoothstep, square } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import type { Elevation } from "../elevation.js";
import { bumps, gainOf, temperateCover, withYard, type Landmark, type LandscapeKind } from "../landscape.js";
import type { Noise } from "../noise.js";
import { RoadNetwork } from "../roads.js";
import { findRoute, roundCorners } from "../route.js";
import type { TerrainSettings } from "../settings.js";

// The pad is at the origin. Whatever the seed, the lake is seconds from it, the sea a minute, and the peaks in view.
const ISLAND = { x: -1900, z: 2100, radius: 4500 };
const LAKE = { x: -420, z: -170, radius: 250 };
const RANGES = [
  { x: -1000, z: 3200, radius: 2100, height: 880 },
  { x: -3000, z: 200, radius: 1900, height: 760 },
  { x: -3700, z: 3600, radius: 1900, height: 620 },
];
/** The one mountain that is smooth enough to take a road to its top. */
const FELL = { x: 1000, z: 2000, radius: 1350, height: 410 };
const YARD_HEIGHT = 11;
const SNOW_LINE = 400;
const ORIGIN: Point = { x: 0, z: 0 };

type Relief = Pick<TerrainSettings, "heightScale" | "roughness" | "detail">;

function landOf(noise: Noise, relief: Relief): Elevation {
  const gain = gainOf(relief);
  return (x, z) => {
    const inland = ISLAND.radius - length2(x - ISLAND.x, z - ISLAND.z) + 520 * noise.layered(x, z, 2300, 0, 3, 0.4);
    if (inland < 0) return Math.max(-40, inland * 0.05);
    // Rises from the sea at 1 in 20 and levels off as a plain.
    let height = 14 - 14 / (1 + inland / 280) + bumps(noise, x, z, relief) * smoothstep(20, 200, inland);

    const fromPad = length2(x, z);
    const hilly = Math.max(smoothstep(-0.25, 0.4, noise.at(x, z, 1900, 5)), 0.62 * smoothstep(1300, 800, fromPad));
    const hills = (0.06 + hilly) * square(0.55 + 0.55 * noise.layered(x, z, 640, 10, 4, gain));
    let upland = 105 * hills * smoothstep(60, 520, fromPad);
    let massif = 0;
    for (const range of RANGES) massif += range.height * smoothstep(range.radius, 0, length2(x - range.x, z - range.z));
    if (massif > 0) upland += massif * (0.22 + 0.9 * noise.ridged(x, z, 1700, 20, 6, gain + 0.04));
    upland += FELL.height * smoothstep(FELL.radius, 0, length2(x - FELL.x, z - FELL.z));
    height += relief.heightScale * upland * smoothstep(60, 700, inland);

    const lakeward = length2(x - LAKE.x, z - LAKE.z) / LAKE.radius;
    if (lakeward > 2.6) return height;
    const shore = lakeward + 0.16 * noise.at(x, z, 260, 30);
    return lerp(Math.min(height, Math.max(-12, 26 * (shore - 1))), height, smoothstep(1.1, 2.4, shore));
  };
}

/** Walks from the pad toward a point, and stops at the last dry ground. */
function findShore(name: string, land: Elevation, toward: Point): Landmark {
  const far = length2(toward.x, toward.z);
  const [dx, dz] = [toward.x / far, toward.z / far];
  let walked = 100;
  while (land(dx * walked, dz * walked) > 1.6) walked += 4;
  return { name, x: dx * walked, z: dz * walked, heading: atan2(dx, dz) };
}

function findTop(name: string, land: Elevation, around: Point, reach: number): Landmark {
  const offsets = Array.from({ length: 17 }, (_, i) => (i / 8 - 1) * reach);
  const spots = offsets.flatMap((x) => offsets.map((z) => ({ x: around.x + x, z: around.z + z })));
  const top = minBy(spots, ({ x, z }) => -land(x, z))!;
  return { name, ...top, heading: atan2(-top.x, -top.z) };
}

export const island: LandscapeKind = (noise) => {
  // Routes follow the land at its usual relief, so they depend on the seed alone.
  const usual = withYard(landOf(noise, { heightScale: 1, roughness: 0.5, detail: 0 }), YARD_HEIGHT);
  const lake = findShore("Lake", usual, LAKE);
  const beach = findShore("Beach", usual, { x: -ISLAND.x, z: -ISLAND.z });
  const hilltop = findTop("Hilltop", usual, { x: 100, z: 700 }, 300);
  const summit = findTop("Summit", usual, FELL, 200);
  const climb = findRoute(usual, hilltop, summit);
  // The coast road joins the climb at its lowest point, where there is room for a junction.
  const valley = minBy(climb.slice(3), ({ x, z }) => usual(x, z))!;
  const routes = [
    [ORIGIN, ...findRoute(usual, { x: 0, z: 192 }, hilltop)],
    [ORIGIN, ...findRoute(usual, { x: 0, z: -128 }, beach)],
    [ORIGIN, { x: -90, z: 0 }, lake],
    climb,
    findRoute(usual, valley, beach),
  ].map((route) => roundCorners(route));

  return (settings) => {
    const roads = new RoadNetwork(routes, withYard(landOf(noise, settings), YARD_HEIGHT));
    return {
      elevation: withYard(roads.elevation, YARD_HEIGHT),
      cover: temperateCover(noise, SNOW_LINE),
      base: "grass",
      boulders: 0.012,
      waterLevel: 0,
      roads,
      landmarks: [lake, beach, hilltop, summit],
      usual,
    };
  };
};
