import { signal } from "@preact/signals-core";
import { lerp, length2, smoothstep, wrapAngle } from "../../math/scalar.js";
import { addScaled, length, sub } from "../../math/vec3.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import type { Stage } from "../../sim/stage.js";

/** s for which the goal is shown, and s that the flight to the machine takes. */
export const [HOLD, FLIGHT] = [2.4, 2];
/** The look's time passes this slowly while the land is still arriving. */
const WAITING_PACE = 0.25;
/** m that the flight keeps above the ground. */
const CLEARANCE = 0.7;

function orbitOf({ eye, target }: Viewpoint): Orbit {
  const out = sub(eye, target);
  return new Orbit(Math.atan2(out.x, out.z), Math.atan2(out.y, length2(out.x, out.z)), length(out) || 1, target);
}

/** The camera's look at a mission's goal, and its flight from there to the machine. */
export class OpeningLook {
  /** The one that is being shown, while the look lasts. */
  readonly stage = signal<Stage | undefined>(undefined);
  private seconds = 0;

  start(stage: Stage): void {
    this.seconds = 0;
    this.stage.value = stage.level.course.overview && stage;
  }

  skip(): void {
    this.stage.value = undefined;
  }

  /** Where the camera is after `dt` more seconds. `home` is the builder's view. With `cuts` it does not fly there. */
  aim(home: Viewpoint, dt: number, { cuts = false, landIsWhole = true } = {}): Viewpoint {
    const stage = this.stage.value;
    const overview = stage?.level.course.overview;
    if (!stage || !overview) return home;
    this.seconds += landIsWhole || this.seconds > HOLD ? dt : WAITING_PACE * dt;
    const goal = { eye: overview.from, target: overview.to };
    if (this.seconds <= HOLD) return goal;
    if (cuts || this.seconds >= HOLD + FLIGHT) {
      this.skip();
      return home;
    }
    // Swinging round a moving target never turns the view over, as a straight line past the machine would.
    const share = smoothstep(HOLD, HOLD + FLIGHT, this.seconds);
    const [from, to] = [orbitOf(goal), orbitOf(home)];
    const { eye, target } = new Orbit(
      from.yaw + share * wrapAngle(to.yaw - from.yaw),
      lerp(from.pitch, to.pitch, share),
      lerp(from.distance, to.distance, share),
      addScaled(from.target, sub(to.target, from.target), share),
    ).viewpoint;
    return { eye: { ...eye, y: Math.max(eye.y, stage.terrain.heightAt(eye.x, eye.z) + CLEARANCE) }, target };
  }
}
