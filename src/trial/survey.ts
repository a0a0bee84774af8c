import { findAssemblies, type Assembly, type PlacedBehavior } from "../machine/assembly.js";
import type { PlannedCollider } from "../machine/plan.js";
import { massShapeOf } from "../machine/shape.js";
import { describeCraft, type Craft } from "../machine/wiring/seat.js";
import { thrustsOf, type Thrust } from "../machine/wiring/shared/flight.js";
import { isRunner } from "../machine/wiring/shared/rolling.js";
import { groupBy } from "../math/group.js";
import { EARTH_GRAVITY, sum } from "../math/scalar.js";
import { accumulate, add, dot, scale, sub, vec3, type Vec3 } from "../math/vec3.js";
import type { MachineFacts } from "../sim/frame.js";

/** No more blocks than this are blamed for being heavy. */
const MOST_BLAMED = 6;

export const idsOf = (blocks: readonly PlacedBehavior[]): string[] => blocks.map(({ behavior }) => behavior.blockId);
export const enginesOf = (thrusts: readonly Thrust[]): string[] => idsOf(thrusts.map(({ block }) => block));

export function numberOf({ behavior }: PlacedBehavior, prop: string): number {
  const value = behavior.props[prop];
  return typeof value === "number" ? value : 0;
}

/** What can be told of a machine without running it. Places are in its own space, and loose blocks are left out. */
export class Survey {
  readonly assembly: Assembly;
  readonly craft: Craft;
  readonly thrusts: Thrust[];
  readonly runners: PlacedBehavior[];
  readonly poweredWheels: PlacedBehavior[];

  constructor(readonly facts: MachineFacts) {
    [this.assembly] = findAssemblies(facts.plan);
    this.craft = describeCraft(this.assembly);
    this.thrusts = thrustsOf(this.assembly);
    this.runners = this.assembly.behaviors.filter(isRunner);
    this.poweredWheels = this.ofKind("wheel").filter((wheel) => numberOf(wheel, "power") > 0);
  }

  /** N on Earth. */
  get weight(): number {
    return this.facts.mass * EARTH_GRAVITY;
  }

  /** m from its lowest point up to its centre of mass. */
  get weightHeight(): number {
    return this.facts.centre.y - this.facts.bounds.min.y;
  }

  /** m³ */
  get volume(): number {
    const solids = this.colliders.filter(([{ sensor, collisionGroups }]) => !sensor && collisionGroups !== 0);
    return sum(solids, ([collider]) => massShapeOf(collider).volume);
  }

  ofKind(...kinds: string[]): PlacedBehavior[] {
    return this.assembly.behaviors.filter(({ behavior }) => kinds.includes(behavior.kind));
  }

  /** m from the centre of mass. */
  offsetOf(point: Vec3): { ahead: number; rightward: number; above: number } {
    const { centre, forward, right } = this.assembly;
    const offset = sub(point, centre);
    return { ahead: dot(offset, forward), rightward: dot(offset, right), above: offset.y };
  }

  /** The blocks that count most by some measure of their mass and place, and at least half as much as the first. */
  blocksWithMost(measure: (mass: number, centre: Vec3) => number): string[] {
    const blocks = groupBy(this.colliders, ([{ blockId }]) => blockId);
    const ranked = [...blocks]
      .map(([id, parts]) => ({ id, score: sum(parts, ([{ mass }, centre]) => measure(mass, centre)) }))
      .sort((a, b) => b.score - a.score);
    return ranked
      .slice(0, MOST_BLAMED)
      .filter(({ score }) => score >= ranked[0].score / 2)
      .map(({ id }) => id);
  }

  private get colliders(): [PlannedCollider, centre: Vec3][] {
    return this.assembly.bodies.flatMap(({ colliders, origin }) =>
      colliders.map((collider): [PlannedCollider, Vec3] => [
        collider,
        add(origin.position, collider.localTransform.position),
      ]),
    );
  }
}

/** Nothing where the weights come to nothing. */
export function middleOf<T>(
  items: readonly T[],
  pointOf: (item: T) => Vec3,
  weightOf: (item: T) => number,
): Vec3 | undefined {
  const total = sum(items, weightOf);
  const moment = vec3();
  for (const item of items) accumulate(moment, pointOf(item), weightOf(item));
  return total > 1e-9 ? scale(moment, 1 / total) : undefined;
}
