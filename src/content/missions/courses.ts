// What races and contests are laid out with.
import { createNode, type PrefabNode } from "../../level/prefab.js";
import { atan2 } from "../../math/trig.js";
import { grounded } from "../levels/nodes.js";
import { arc, type Spot } from "../levels/places/site.js";

type Properties = Record<string, unknown>;

/** A place, less the nodes whose ids go on from its name in one of these ways, as "cone" or "road 3" do. */
export const without = (place: PrefabNode, ...names: string[]): PrefabNode => ({
  ...place,
  children: place.children!.filter(({ id }) => !names.some((name) => id.startsWith(`${place.id} ${name}`))),
});

export const race = (rules: Properties = {}): PrefabNode => createNode("race", { Race: rules });

/** A line for rivals, over the ground. */
export const route = (id: string, points: Spot[], more?: Properties): PrefabNode =>
  grounded(id, [0, 0, 0], { Route: { points: points.map(([x, z]) => [x, 0, z]), ...more } });

/** Arches over some of a way's points, each square to the way there. */
export function archesOver(way: Spot[], indices: number[], radius: number): PrefabNode[] {
  return indices.map((at, i) => {
    const [before, [x, z], after] = [way[at - 1] ?? way[at], way[at], way[at + 1] ?? way[at]];
    const heading = atan2(after[0] - before[0], after[1] - before[1]);
    return grounded(`gate ${i + 1}`, [x, 0, z], { Checkpoint: { radius } }, heading);
  });
}

/** Evenly round the middle and facing it. The first is on the −Z side. */
export const facingIn = (count: number, radius: number, from = 180): Spot[] =>
  arc(count, radius, from).map(([x, z, bearing]) => [x, z, bearing! - 180]);

/** Some nodes, measured from a spot in their parent's space. */
export const around = (id: string, [x, z]: Spot, ...nodes: (PrefabNode | PrefabNode[])[]): PrefabNode =>
  grounded(id, [x, 0, z], {}, 0, nodes.flat());
