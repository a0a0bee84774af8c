import { compose, IDENTITY, invert, type Transform } from "../../math/transform.js";
import type { Vehicle } from "../../sim/entrants/entrant.js";
import type { Body } from "../../sim/physics/body.js";
import type { BehaviorContext } from "../../sim/runtime/behavior.js";
import type { Linkage } from "../../sim/runtime/linkage.js";
import type { Animation } from "../models/animation.js";
import type { BlockMeshes } from "./block-meshes.js";

/** The part of a one-part block's model that is animated. A seat's is its driver, whom the seat camera hides. */
const ANIMATED_PART = 1;

/** Makes a machine's blocks ride on the bodies of a simulation. */
export class RunningMachine {
  private animated: { context: BehaviorContext; animate: Animation }[] = [];
  private layout?: Linkage["layout"];
  /** Each body keeps its place in the pose table, so that a split touches only the blocks that change body. */
  private readonly slots = new Map<Body, number>();

  constructor(
    private readonly meshes: BlockMeshes,
    private readonly vehicle: Vehicle,
  ) {}

  /** From the machine's space, as it was built, to where this body has taken it. */
  static poseOf(body: Body, drawnPoseOf: (body: Body) => Transform): Transform {
    return compose(drawnPoseOf(body), invert(body.plan.origin));
  }

  pose(drawnPoseOf: (body: Body) => Transform, hideDriver: boolean): void {
    const { poses } = this.meshes;
    const { layout } = this.vehicle.machine.frame;
    if (layout !== this.layout) this.attach(layout);
    poses.set(0, RunningMachine.poseOf(this.vehicle.chassis, drawnPoseOf), hideDriver ? 0 : 1);
    for (const body of layout.bodies) poses.set(this.slots.get(body)!, RunningMachine.poseOf(body, drawnPoseOf));
    this.animated.forEach(({ context: { mount, state, plan }, animate }, i) => {
      const move = mount.body.rigid.isEnabled() ? animate(state, plan.props) : undefined;
      const asBuilt = compose(mount.body.plan.origin, mount.local);
      const now = compose(compose(drawnPoseOf(mount.body), mount.local), move ?? IDENTITY);
      poses.set(1 + i, compose(now, invert(asBuilt)), move ? 1 : 0);
    });
  }

  private attach(layout: Linkage["layout"]): void {
    const { meshes, slots } = this;
    const { machine, assembly, seat } = this.vehicle;
    const { mounts } = machine.plan;
    this.animated = machine.contexts.flatMap((context) =>
      [meshes.animationOf(context.plan) ?? []].flat().map((animate) => ({ context, animate })),
    );

    // A body that is gone hands its slot to its largest piece.
    const before = new Map(slots);
    const present = [...layout.bodies, ...layout.retired];
    slots.clear();
    for (const body of present) if (before.has(body)) slots.set(body, before.get(body)!);
    const taken = new Set(slots.values());
    const fresh = present
      .filter((body) => !slots.has(body))
      .sort((a, b) => b.plan.colliders.length - a.plan.colliders.length);
    // Pose 0 is the driver's, and the animated parts' follow.
    let free = 1 + this.animated.length;
    for (const body of fresh) {
      const inherited = before.get(this.layout?.owners[body.plan.colliders[0].mount!] as Body);
      while (taken.has(free)) free++;
      const slot = inherited !== undefined && !taken.has(inherited) ? inherited : free;
      slots.set(body, slot);
      taken.add(slot);
    }

    let [part, changed] = [0, false];
    mounts.forEach(({ blockId }, i) => {
      part = mounts[i - 1]?.blockId === blockId ? part + 1 : 0;
      const slot = slots.get(layout.owners[i])!;
      // Setting one part sets those after it, so they must follow.
      changed = (part > 0 && changed) || slot !== before.get(this.layout?.owners[i] as Body);
      if (changed) meshes.setPose(blockId, part, slot);
    });
    if (assembly.seated) meshes.setPose(mounts[seat.index].blockId, ANIMATED_PART, 0);
    this.animated.forEach(({ context }, i) => meshes.setPose(context.plan.blockId, ANIMATED_PART, 1 + i));
    for (const body of layout.retired) meshes.poses.set(slots.get(body)!, IDENTITY, 0);
    this.layout = layout;
  }
}
