import { Vector3 } from "three";
import type { Sound } from "../../audio/sound.js";
import type { Machine } from "../../files/machine-file.js";
import type { Transform } from "../../math/transform.js";
import { length, type Vec3 } from "../../math/vec3.js";
import { RunningMachine } from "../../render/blocks/running-machine.js";
import type { View } from "../../render/view.js";
import type { Simulation } from "../../sim/simulation.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import type { Moment, RunOutput } from "./run-output.js";

/** Shows a run in the view, and plays its sounds. */
export class PictureAndSound implements RunOutput {
  /** Present while a simulation is being shown. */
  private machine?: RunningMachine;

  constructor(
    private readonly view: View,
    private readonly sound: Pick<Sound, "listenTo" | "follow">,
  ) {}

  get eye(): Vec3 {
    return this.view.camera.position;
  }

  get ahead(): Vec3 {
    return this.view.camera.getWorldDirection(new Vector3()).setY(0).normalize();
  }

  get height(): number {
    return this.view.canvas.clientHeight;
  }

  get mayShake(): boolean {
    return !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  showScene(stage: Stage, machine: Machine): void {
    this.view.setStage(stage);
    this.view.machine.showAll(machine);
  }

  begin(sim: Simulation): void {
    this.machine = new RunningMachine(this.view.machine, sim.vehicle);
    this.view.effects.follow(sim);
    this.sound.listenTo(sim);
  }

  show(sim: Simulation, { poseOf, elapsed, fromSeat, silent }: Moment): void {
    const { view } = this;
    const { body: walker, velocity } = sim.walker;
    this.machine?.pose(poseOf, fromSeat || !!walker);
    view.walker.show(walker && !fromSeat ? poseOf(walker) : undefined, length({ ...velocity, y: 0 }), elapsed);
    view.props.show(sim.props, poseOf);
    view.level.pose((id) => poseOf(sim.scenery.byId.get(id)!), sim.referee.progress, sim.tick * TICK_SECONDS);
    view.effects.update(sim, poseOf, elapsed);
    view.overlays.update(sim);
    this.sound.follow(silent ? undefined : sim);
  }

  showRigid(pose: Transform): void {
    if (this.machine) this.stopFollowing();
    this.view.machine.poses.set(0, pose);
    this.view.invalidate();
  }

  end(): void {
    const { view } = this;
    this.stopFollowing();
    view.props.show([], (body) => body.motion);
    view.level.pose();
    view.walker.show();
    view.overlays.update();
  }

  private stopFollowing(): void {
    this.machine = undefined;
    this.view.machine.resetPoses();
    this.view.effects.follow();
    this.sound.follow();
  }
}
