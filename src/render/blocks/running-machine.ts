import type { BehaviorContext } from "../../sim/behaviors/behavior.js";
import { animationOf, type Animation } from "../models/animations.js";
import { mountIdOf } from "../../machine/plan.js";
import { compose, IDENTITY, invert, type Transform } from "../../math/transform.js";
import type { Body } from "../../sim/body.js";
import type { Simulation } from "../../sim/simulation.js";
import type { BlockMeshes } from "./block-meshes.js";

/** The part of a one-part block's model that is animated. A seat's is its driver, whom the seat camera hides. */
const ANIMATED_PART = 1;

/** Makes a machine's blocks ride on the bodies of a simulation. */
export class RunningMachine {
  private animated: { context: BehaviorContext; animate: Animation }[] = [];

  constructor(
    private readonly meshes: BlockMeshes,
    private readonly sim: Simulation,
  ) {}

  /** From the machine's space, as it was built, to where this body has taken it. */
  static poseOf(body: Body, drawnPoseOf: (body: Body) => Transform): Transform {
    return compose(drawnPoseOf(body), invert(body.plan.origin));
  }

  /** Pose 0 is the driver's; then come the bodies', and then those of animated parts. */
  attach(): void {
    const { machine, assembly } = this.sim;
    const poses = new Map(machine.bodies.map((body, i) => [body.plan.id, i + 1]));
    let part = 0;
    machine.plan.mounts.forEach((mount, i, mounts) => {
      part = mounts[i - 1]?.blockId === mount.blockId ? part + 1 : 0;
      this.meshes.setPose(mount.blockId, part, poses.get(mount.bodyId) ?? 0);
      if (assembly.seated && mount.id === mountIdOf(assembly.chassis))
        this.meshes.setPose(mount.blockId, ANIMATED_PART, 0);
    });
    this.animated = machine.contexts.flatMap((context) => {
      const animate = animationOf(context.plan.kind, context.plan.props);
      return animate ? [{ context, animate }] : [];
    });
    this.animated.forEach(({ context }, i) =>
      this.meshes.setPose(context.plan.blockId, ANIMATED_PART, 1 + machine.bodies.length + i),
    );
  }

  pose(drawnPoseOf: (body: Body) => Transform, hideDriver: boolean): void {
    const { poses } = this.meshes;
    poses.set(0, RunningMachine.poseOf(this.sim.chassis, drawnPoseOf), hideDriver ? 0 : 1);
    this.sim.machine.bodies.forEach((body, i) => poses.set(i + 1, RunningMachine.poseOf(body, drawnPoseOf)));
    this.animated.forEach(({ context: { mount, state, plan }, animate }, i) => {
      const move = animate(state, plan.props);
      const asBuilt = compose(mount.body.plan.origin, mount.local);
      const now = compose(compose(drawnPoseOf(mount.body), mount.local), move ?? IDENTITY);
      poses.set(1 + this.sim.machine.bodies.length + i, compose(now, invert(asBuilt)), move ? 1 : 0);
    });
  }
}
