import { pointOn, type Point } from "../../math/outline.js";
import { length2, sum } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import type { Elevation } from "../elevation.js";
import { directionOf, findSites, type Site, type Wish } from "../sites.js";

/** The way that the camera looks from the pad when the game opens, and the cosine of an angle that is well in its view. */
const OPENING_VIEW = directionOf(0.95 + Math.PI);
const IN_VIEW = 0.87;
/** Rise over run: what a laden aeroplane can climb at. */
const CLIMB = 0.04;
/** m */
const WRECK_DEPTH = 17;
const MOUNTAIN_HEIGHT = 130;
/** A cost that any fit spot beats. */
const UNFIT = 10_000;

const over = (value: number, limit: number): number => Math.max(0, value - limit);

/** Places on the sea's edge to either side of a bearing from the pad, each facing straight out to sea. */
function shoreSpots(land: Elevation, bearing: number): (Point & { forward: Point })[] {
  return Array.from({ length: 21 }, (_, i) => {
    const toward = directionOf(bearing + 0.06 * Math.ceil(i / 2) * (i % 2 ? 1 : -1));
    let away = 800;
    for (const stride of [100, 10, 1])
      while (land(toward.x * (away + stride), toward.z * (away + stride)) > 0) away += stride;
    const [x, z] = [toward.x * away, toward.z * away];
    return { x, z, forward: directionOf(atan2(land(x - 60, z) - land(x + 60, z), land(x, z - 60) - land(x, z + 60))) };
  });
}

/** `seaward` is the bearing of the nearest coast. Those with the least choice come first. */
export function findIslandSites(land: Elevation, routes: Point[][], seaward: number): Site[] {
  const wishes: Wish[] = [
    {
      name: "Village",
      width: 200,
      range: [230, 350, 20],
      levelness: 15,
      filling: 45,
      misfit: (_, { x, z }) => 8000 * over(IN_VIEW, (x * OPENING_VIEW.x + z * OPENING_VIEW.z) / length2(x, z)),
    },
    {
      name: "Harbour",
      width: 240,
      length: 240,
      range: [1500, 2500, 30],
      levelness: 0,
      spots: () => shoreSpots(land, seaward),
      misfit: (at) => 100 * sum([-120, 0, 120], (x) => Math.abs(at(x, 0)) + over(2, at(x, -80)) + over(at(x, 160), -7)),
    },
    {
      name: "Wreck",
      width: 80,
      range: [1500, 2500, 2],
      levelness: 0,
      spots: ([, harbour]) =>
        Array.from({ length: 60 }, (_, i) => ({
          ...pointOn(harbour, 100 * ((i % 3) - 1), 280 + 10 * i),
          forward: harbour.forward,
        })),
      misfit: (at) => 50 * Math.abs(at(0, 0) + WRECK_DEPTH),
    },
    {
      name: "Airfield",
      width: 160,
      length: 700,
      range: [500, 2000, 130],
      headings: 12,
      levelness: 140,
      clearAhead: 450,
      misfit: (at) => 60 * sum([100, 200, 350, 500, 750, 1000], (z) => over(at(0, 350 + z), at(0, 0) + CLIMB * z)),
    },
    { name: "Circuit", width: 320, length: 500, range: [450, 2000, 120], headings: 5, levelness: 140 },
    { name: "Stunts", width: 200, range: [260, 1500, 70], levelness: 60 },
    {
      name: "Castle",
      width: 120,
      range: [350, 1500, 60],
      levelness: 25,
      misfit: (at) => 30 * sum([-150, 150], (far) => over(at(far, 0), at(0, 0) - 14) + over(at(0, far), at(0, 0) - 14)),
    },
    {
      name: "Quarry",
      width: 160,
      range: [400, 1800, 100],
      headings: 8,
      lowestGround: 15,
      levelness: 0,
      misfit: (at) =>
        60 *
        (over(26, at(0, 100) - at(0, -60)) + Math.abs(at(0, -130) - at(0, -60)) + Math.abs(at(70, 0) - at(-70, 0)) / 2),
    },
    {
      name: "Pass",
      width: 60,
      length: 140,
      range: [1500, 3000, 110],
      headings: 7,
      lowestGround: MOUNTAIN_HEIGHT,
      levelness: 20,
      misfit(at, site) {
        if (at(0, -60) + at(0, 60) < 2 * at(0, 0)) return UNFIT;
        // A gully is too narrow for the coarse heights to measure.
        const [middle, before, after] = [0, -60, 60].map((ahead) => {
          const { x, z } = pointOn(site, 0, ahead);
          return land(x, z);
        });
        const dip = Math.min(before, after) - middle;
        return (
          400 * over(3, dip) +
          60 * Math.abs(dip - 7) +
          50 * Math.abs(before - after) +
          20 * Math.abs(at(0, -150) - before)
        );
      },
    },
  ];
  return findSites(wishes, land, routes, 0);
}
