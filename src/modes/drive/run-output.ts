// All that a run needs of the picture and the sound. With nothing behind these, it runs with no screen.
import type { Machine } from "../../files/machine-file.js";
import type { Transform } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";
import type { PoseBlend } from "../../render/pose-blend.js";
import type { Simulation } from "../../sim/simulation.js";
import type { Stage } from "../../sim/stage.js";

/** How a simulation is to be shown in one frame. */
export interface Moment {
  poseOf: PoseBlend["poseOf"];
  /** Simulated seconds that ran forward in this frame. */
  elapsed: number;
  /** The camera is at the driver's eyes. */
  fromSeat: boolean;
  silent: boolean;
}

export interface RunOutput {
  /** Where the camera last was. */
  readonly eye: Vec3;
  /** The way that it looked, levelled, of length 1. */
  readonly ahead: Vec3;
  /** Of the picture, in CSS pixels. */
  readonly height: number;
  /** False if the player has asked for less motion. */
  readonly mayShake: boolean;
  /** Shows another stage and machine than are being built, or those again. */
  showScene(stage: Stage, machine: Machine): void;
  begin(sim: Simulation): void;
  show(sim: Simulation, moment: Moment): void;
  /** Shows the machine whole and silent at a pose, in place of its simulation from now on. */
  showRigid(pose: Transform): void;
  end(): void;
}

export interface GhostOutput {
  /** Nothing takes the ghost away. */
  setMachine(machine?: Machine): void;
  setRacing(racing: boolean): void;
  pose(pose: Transform, player: Vec3): void;
}
