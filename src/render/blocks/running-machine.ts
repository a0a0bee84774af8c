import { mountIdOf } from "../../machine/plan.js";
import { compose, invert, type Transform } from "../../math/transform.js";
import type { Body } from "../../sim/body.js";
import type { Simulation } from "../../sim/simulation.js";
import type { BlockMeshes } from "./block-meshes.js";

/** The seat's model has the driver as a part of its own, so that the seat camera can hide it. */
const DRIVER_PART = 1;

/** Makes a machine's blocks ride on the bodies of a simulation. */
export class RunningMachine {
  constructor(
    private readonly meshes: BlockMeshes,
    private readonly sim: Simulation,
  ) {}

  /** From the machine's space, as it was built, to where this body has taken it. */
  static poseOf(body: Body, drawnPoseOf: (body: Body) => Transform): Transform {
    return compose(drawnPoseOf(body), invert(body.plan.origin));
  }

  /** Pose 0 is the driver's; the bodies follow. */
  attach(): void {
    const { machine, assembly } = this.sim;
    const poses = new Map(machine.bodies.map((body, i) => [body.plan.id, i + 1]));
    let part = 0;
    machine.plan.mounts.forEach((mount, i, mounts) => {
      part = mounts[i - 1]?.blockId === mount.blockId ? part + 1 : 0;
      this.meshes.setPose(mount.blockId, part, poses.get(mount.bodyId) ?? 0);
      if (assembly.seated && mount.id === mountIdOf(assembly.chassis))
        this.meshes.setPose(mount.blockId, DRIVER_PART, 0);
    });
  }

  pose(drawnPoseOf: (body: Body) => Transform, hideDriver: boolean): void {
    const { poses } = this.meshes;
    poses.set(0, RunningMachine.poseOf(this.sim.chassis, drawnPoseOf), hideDriver ? 0 : 1);
    this.sim.machine.bodies.forEach((body, i) => poses.set(i + 1, RunningMachine.poseOf(body, drawnPoseOf)));
  }
}
