import { compose, IDENTITY, invert } from "../../math/transform.js";
import { machinePoseOf, poseAt, type BodyMap, type EntrantFrame, type MachineFacts } from "../../sim/frame.js";
import type { Animation } from "../models/animation.js";
import type { BlockMeshes } from "./block-meshes.js";

/** The part of a block's model that is animated, with any after it. A seat's is its driver, whom the seat camera hides. */
const ANIMATED_PART = 1;
/** The driver's place in the pose table. The animated parts' follow it, and then the bodies'. */
const DRIVER_SLOT = 0;

/** Makes one machine's blocks ride on its bodies. */
export class RunningMachine {
  private readonly animated: { behavior: number; animate: Animation }[];
  private map?: BodyMap;
  /** The place of each body in the pose table. */
  private slots: number[] = [];

  /** The meshes must be showing this machine. */
  constructor(
    readonly meshes: BlockMeshes,
    readonly facts: MachineFacts,
  ) {
    this.animated = facts.plan.behaviors.flatMap((plan, behavior) => {
      const animate = meshes.animationOf(plan);
      return animate ? [{ behavior, animate }] : [];
    });
  }

  pose(entrant: EntrantFrame, hideDriver: boolean): void {
    const { poses } = this.meshes;
    const { plan, behaviorMounts } = this.facts;
    const { map, motions, readings } = entrant;
    if (map !== this.map) this.attach(map);
    poses.set(DRIVER_SLOT, machinePoseOf(entrant), hideDriver ? 0 : 1);
    map.bodies.forEach(({ retired }, body) => {
      poses.set(this.slots[body], retired ? IDENTITY : machinePoseOf(entrant, body), retired ? 0 : 1);
    });
    this.animated.forEach(({ behavior, animate }, i) => {
      if (!readings[behavior]) return poses.set(1 + i, machinePoseOf(entrant));
      const mount = behaviorMounts[behavior];
      const body = map.owners[mount];
      const { origin, retired } = map.bodies[body];
      const move = retired ? undefined : animate(readings[behavior], plan.behaviors[behavior].props);
      if (!move) return poses.set(1 + i, IDENTITY, 0);
      const { localTransform } = plan.mounts[mount];
      const now = compose(compose(poseAt(motions, body), localTransform), move);
      poses.set(1 + i, compose(now, invert(compose(origin, localTransform))));
    });
  }

  private attach(map: BodyMap): void {
    const { meshes, facts, map: oldMap, slots: oldSlots } = this;
    const oldSlotOf = (mount: number): number | undefined => oldMap && oldSlots[oldMap.owners[mount]];
    this.map = map;
    this.slots = this.assignSlots(map, oldSlotOf);

    const { mounts, behaviors } = facts.plan;
    let part = 0;
    let changed = false;
    mounts.forEach(({ blockId }, mount) => {
      part = mounts[mount - 1]?.blockId === blockId ? part + 1 : 0;
      const slot = this.slots[map.owners[mount]];
      // Setting one part sets those after it, so they must follow.
      changed = (part > 0 && changed) || slot !== oldSlotOf(mount);
      if (changed) meshes.setPose(blockId, part, slot);
    });
    if (facts.seated) meshes.setPose(mounts[facts.seat].blockId, ANIMATED_PART, DRIVER_SLOT);
    this.animated.forEach(({ behavior }, i) => meshes.setPose(behaviors[behavior].blockId, ANIMATED_PART, 1 + i));
  }

  /** The largest bodies keep the slots that their blocks had, so that a split touches only the blocks that fall off. */
  private assignSlots({ bodies, owners }: BodyMap, oldSlotOf: (mount: number) => number | undefined): number[] {
    const sizes = bodies.map(() => 0);
    const inherited = bodies.map((): number | undefined => undefined);
    owners.forEach((body, mount) => {
      sizes[body]++;
      inherited[body] ??= oldSlotOf(mount);
    });
    const slots: number[] = [];
    const taken = new Set<number>();
    let free = 1 + this.animated.length;
    for (const body of [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a])) {
      const wanted = inherited[body];
      while (taken.has(free)) free++;
      slots[body] = wanted === undefined || taken.has(wanted) ? free : wanted;
      taken.add(slots[body]);
    }
    return slots;
  }
}
