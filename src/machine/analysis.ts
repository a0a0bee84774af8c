// What the builder is shown about a machine before it is driven.
import { sum } from "../math/scalar.js";
import { accumulate, add, cross, dot, length, normalize, reject, scale, vec3, type Vec3 } from "../math/vec3.js";
import { findAssemblies, type PlacedBehavior } from "./assembly.js";
import type { BlockCatalog } from "./catalog.js";
import type { BlockGraph } from "./graph.js";
import { massOf, type MachinePlan } from "./plan.js";
import { liftingAreaOf, thrustsOf } from "./wiring/shared/flight.js";

/** Positions are in the machine's space, and leave out loose pieces. */
export interface Balance {
  /** kg, loose pieces included. */
  mass: number;
  /** kW of wheel motors. */
  power: number;
  centreOfMass?: Vec3;
  centreOfLift?: Vec3;
  /** The sum at full throttle (N), and the point on its line of action nearest to the blocks that make it. */
  thrust?: { force: Vec3; through: Vec3 };
}

const numberOf = ({ behavior }: PlacedBehavior, prop: string, otherwise = 0): number =>
  typeof behavior.props[prop] === "number" ? behavior.props[prop] : otherwise;

function weightedMiddle(points: [Vec3, number][]): Vec3 | undefined {
  const total = sum(points, ([, weight]) => weight);
  const middle = vec3();
  for (const [point, weight] of points) accumulate(middle, point, weight / total);
  return total > 1e-9 ? middle : undefined;
}

export function weighUp(plan: MachinePlan): Balance {
  const [main] = findAssemblies(plan);
  const blocks = main?.behaviors ?? [];
  const of = (kind: string): PlacedBehavior[] => blocks.filter(({ behavior }) => behavior.kind === kind);
  const wings = of("wing").map((wing): [Vec3, number] => [wing.pose.position, liftingAreaOf(wing)]);
  const hoists = [...of("rotor"), ...of("balloon"), ...of("envelope")].map((block): [Vec3, number] => [
    block.pose.position,
    numberOf(block, "load") || numberOf(block, "capacity"),
  ]);

  const pushes = thrustsOf({ behaviors: blocks }).flatMap(({ block: { behavior }, point, force }): [Vec3, Vec3][] => {
    const mix = behavior.controls?.power?.mix;
    return behavior.kind === "rotor" ? [] : [[point, scale(force, mix?.throttle ?? mix?.lift ?? 1)]];
  });
  const force = pushes.reduce((total, [, push]) => add(total, push), vec3());
  const moment = pushes.reduce((total, [point, push]) => add(total, cross(point, push)), vec3());
  const middle = weightedMiddle(pushes.map(([point, push]) => [point, length(push)]));
  const along = normalize(force);
  const thrust =
    middle && length(force) > 1
      ? {
          force,
          through: add(
            reject(scale(cross(force, moment), 1 / dot(force, force)), along),
            scale(along, dot(middle, along)),
          ),
        }
      : undefined;

  const power = sum(of("wheel"), (wheel) => numberOf(wheel, "power"));
  return {
    mass: sum(plan.bodies, massOf),
    power,
    centreOfMass: main?.centre,
    centreOfLift: weightedMiddle(wings) ?? weightedMiddle(hoists),
    thrust,
  };
}

/** The fewest blocks that rigidly join the two sides of a joint block. Empty when it is not braced. */
export function findBracingPath(graph: BlockGraph, catalog: BlockCatalog, blockId: string): string[] {
  const partAt = (id: string, anchorId: string): string | undefined =>
    catalog.typeOf(graph.getNode(id)!).anchors.find((anchor) => anchor.id === anchorId)?.partId;
  const [start, ...otherParts] = catalog.typeOf(graph.getNode(blockId)!).parts.map(({ id }) => id);
  const queue = [{ id: blockId, part: start as string | undefined, from: -1 }];
  const seen = new Set([`${start} ${blockId}`]);
  for (let i = 0; i < queue.length; i++) {
    for (const { a, b } of graph.getConnectionsForBlock(queue[i].id)) {
      const [near, far] = a.blockId === queue[i].id ? [a, b] : [b, a];
      if (partAt(near.blockId, near.anchorId) !== queue[i].part) continue;
      const part = partAt(far.blockId, far.anchorId);
      if (far.blockId === blockId && otherParts.includes(part ?? "")) {
        const path = [];
        for (let step = i; step > 0; step = queue[step].from) path.push(queue[step].id);
        return path;
      }
      const key = `${part} ${far.blockId}`;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push({ id: far.blockId, part, from: i });
    }
  }
  return [];
}
