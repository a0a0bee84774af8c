import { boundsOverlap, unionOf, type Bounds } from "./bounds.js";
import { AXES } from "./vec3.js";

export interface Boxed {
  bounds: Bounds;
  /** Things that have the same owner are never paired. */
  owner: unknown;
}

interface Branch<Item> extends Boxed {
  count: number;
  /** A leaf has an item, and any other branch two halves. */
  item?: Item;
  halves?: [Branch<Item>, Branch<Item>];
}

/** The owner of a branch whose items have several. */
const MIXED = Symbol("mixed");

function grow<Item extends Boxed>(items: Item[]): Branch<Item> {
  const [first] = items;
  if (items.length === 1) return { bounds: first.bounds, owner: first.owner, count: 1, item: first };
  const spreads = AXES.map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const { bounds } of items) {
      least = Math.min(least, bounds.min[axis] + bounds.max[axis]);
      most = Math.max(most, bounds.min[axis] + bounds.max[axis]);
    }
    return most - least;
  });
  const axis = AXES[Math.max(spreads.indexOf(Math.max(...spreads)), 0)];
  items.sort(({ bounds: a }, { bounds: b }) => a.min[axis] + a.max[axis] - b.min[axis] - b.max[axis]);
  const [low, high] = [grow(items.slice(0, items.length >> 1)), grow(items.slice(items.length >> 1))];
  const owner = low.owner === high.owner ? low.owner : MIXED;
  return { bounds: unionOf([low.bounds, high.bounds]), owner, count: items.length, halves: [low, high] };
}

/** Calls `stops` with each pair of things whose boxes are within `gap` of each other, until it returns true. */
export function visitNearPairs<Item extends Boxed>(
  items: readonly Item[],
  gap: number,
  stops: (a: Item, b: Item) => boolean,
): void {
  const between = (a: Branch<Item>, b: Branch<Item>): boolean => {
    if ((a.owner === b.owner && a.owner !== MIXED) || !boundsOverlap(a.bounds, b.bounds, -gap)) return false;
    if (a.item && b.item) return stops(a.item, b.item);
    if (a.count >= b.count) return between(a.halves![0], b) || between(a.halves![1], b);
    return between(a, b.halves![0]) || between(a, b.halves![1]);
  };
  const within = ({ owner, halves }: Branch<Item>): boolean =>
    owner === MIXED && (within(halves![0]) || within(halves![1]) || between(...halves!));
  if (items.length > 1) within(grow([...items]));
}
