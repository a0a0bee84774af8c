import { distance, vec3, type Vec3 } from "../../math/vec3.js";
import { isMachineOf, type SimulationEvent } from "../../sim/events.js";

/** m of shake that an explosion close by gives the camera. Nothing gives more. */
const HARDEST = 0.8;
/** m of shake for each metre across of what is shattered. */
const SHATTER = 0.16;
/** m from the machine at which a shake is felt by half. */
const HALF_FELT = 30;
/** 1/s at which a shake dies away. */
const DECAY = 6;

/** m of shake that an event gives the camera of the entrant `seat`, which is at `centre`. */
export function shakeOf(event: SimulationEvent, seat: number, centre: Vec3): number {
  if (event.type === "contactForce")
    return isMachineOf(event.thing, seat) && event.jolt > 3 ? Math.min(event.jolt / 30, HARDEST) : 0;
  if (event.type !== "explosion" && event.type !== "shattered") return 0;
  const near = event.type === "explosion" ? HARDEST : Math.min(SHATTER * Math.cbrt(event.volume), HARDEST);
  return near / (1 + (distance(event.point, centre) / HALF_FELT) ** 2);
}

/** A tremor that is the same at any frame rate. */
export class Shake {
  private size = 0;
  private time = 0;

  jolt(metres: number): void {
    this.size = Math.max(this.size, metres);
  }

  /** How far the eye is thrown, with `rumble` metres of steady shake besides. */
  advance(dt: number, rumble: number): Vec3 {
    this.time += dt;
    this.size *= Math.exp(-DECAY * dt);
    const wave = (rate: number): number =>
      0.3 * (this.size + rumble) * (Math.sin(rate * this.time) + Math.sin(0.43 * rate * this.time));
    return vec3(wave(61), wave(79), wave(53));
  }
}
