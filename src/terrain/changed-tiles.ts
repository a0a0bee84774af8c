import { ROAD_REACH } from "./roads.js";
import { sizeOfTile, type TileAddress } from "./tile.js";
import { isRoadway, type Work } from "./works.js";

/** Tells the tiles that may differ between two sets of works on the same land. */
export function tilesChangedBetween(before: Work[] = [], after: Work[] = []): (tile: TileAddress) => boolean {
  const onlyIn = (ours: Work[], theirs: Work[]): Work[] => {
    const shared = new Set(theirs.map((work) => JSON.stringify(work)));
    return ours.filter((work) => !shared.has(JSON.stringify(work)));
  };
  const changed = [...onlyIn(before, after), ...onlyIn(after, before)];
  // If none is new, their order has changed.
  const works = changed.length > 0 ? changed : after;
  return (tile) => {
    const size = sizeOfTile(tile.level);
    return works.some((work) => {
      const reach = 0.55 * size + (work.width + (isRoadway(work) ? 0 : work.length)) / 2 + work.bank + ROAD_REACH;
      return (isRoadway(work) ? work.points : [work]).some(
        ({ x, z }) => Math.abs(x - (tile.x + 0.5) * size) < reach && Math.abs(z - (tile.z + 0.5) * size) < reach,
      );
    });
  };
}
