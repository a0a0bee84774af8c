// All that a run needs of the picture and the sound. With nothing behind these, it runs with no screen.
import type { Blueprint } from "../../machine/blueprint.js";
import type { Vec3 } from "../../math/vec3.js";
import type { Frame } from "../../sim/frame.js";
import type { Timeline } from "../../sim/simulator.js";
import type { Stage } from "../../sim/stage.js";
import type { Trajectory } from "./landing.js";

/** How a frame is to be shown. */
export interface Moment {
  stage: Stage;
  /** The entrant that the camera follows. */
  seat: number;
  /** Simulated seconds that have run forward since the frame before. */
  elapsed: number;
  /** The camera is at the driver's eyes. */
  fromSeat: boolean;
  silent: boolean;
  /** Of the guns of the entrant that the camera follows. */
  trajectories: Trajectory[];
  /** For the debugging overlays. */
  shapes: Pick<Timeline, "outlines" | "sleepers">;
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
  /** Shows another stage than is being built on, or that again. */
  showStage(stage: Stage): void;
  /** `inHand` is the machine that was being built, if it is the run's first. */
  begin(inHand?: Blueprint): void;
  show(frame: Frame, moment: Moment): void;
  /** Shows machines alone, in silence, where there is no simulation. */
  showMachines(entrants: Frame["entrants"]): void;
  end(): void;
}

export interface GhostOutput {
  /** Nothing takes the ghosts away. `player` is where the machine that races them is. */
  show(ghosts?: Frame["entrants"], player?: Vec3): void;
}
