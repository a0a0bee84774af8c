// This is apart from `Terrain`, so that the tile workers, which never look for a site, do not download it.
import type { Elevation } from "./elevation.js";
import { findIslandSites } from "./landscapes/island-sites.js";
import type { LandscapeName } from "./settings.js";
import { findSites, type Site } from "./sites.js";
import type { Terrain } from "./terrain.js";

/** In lands with no roads or water: two round sites on open ground. */
const OPEN_SITES: Partial<Record<LandscapeName, string[]>> = { dunes: ["Oasis", "Ruins"], moon: ["Base", "Landing"] };

const found = new WeakMap<Elevation, Site[]>();

/** Room for a level's places. It takes a search, which is made once for each land. */
export function sitesOf({ bare: { landscape, landmarks, settings } }: Terrain): Site[] {
  const { elevation, usual: land = elevation, roads } = landscape;
  const beach = landmarks.find(({ name }) => name === "Beach");
  const search = (): Site[] =>
    roads && beach
      ? findIslandSites(land, roads.routes, beach.heading)
      : findSites(
          (OPEN_SITES[settings.landscape] ?? []).map((name, i) => ({
            name,
            width: 160,
            range: [260 + 240 * i, 1200, 50],
            levelness: 60,
          })),
          land,
        );
  if (!found.has(land)) found.set(land, search());
  return found.get(land)!;
}
