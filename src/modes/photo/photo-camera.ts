import { signal } from "@preact/signals-core";
import type { Drag, GestureReceiver } from "../../input/gestures.js";
import { add, addScaled, cross, distance, normalize, scale, sub, UNIT, ZERO } from "../../math/vec3.js";
import { FIELD_OF_VIEW, Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import type { Terrain } from "../../terrain/terrain.js";

/** Of the eye's distance from what it circles, each second that a key is held. */
const PACE = 0.9;
/** m above the ground. */
const CLEARANCE = 0.3;
/** m from where the picture was begun. The world further off has no run in it to show. */
const LEASH = 1500;
/** The keys that move it, by position: against and along each of the ways ahead, right and up. */
const KEYS = [
  ["KeyS", "KeyW"],
  ["KeyA", "KeyD"],
  ["KeyQ", "KeyE"],
];

interface Needs {
  terrain: Pick<Terrain, "heightAt">;
  isDown(code: string): boolean;
  /** Of the picture, in CSS pixels. */
  height(): number;
}

/** The free camera of photo mode. What it circles is what it focuses on. */
export class PhotoCamera implements GestureReceiver {
  /** Degrees. */
  readonly fieldOfView;
  readonly roll = signal(0);
  /** 0…1 */
  readonly blur = signal(0);
  private readonly boom: Orbit;

  constructor(
    private readonly from: Viewpoint,
    private readonly needs: Needs,
  ) {
    const { x, y, z } = normalize(sub(from.eye, from.target));
    this.boom = new Orbit(Math.atan2(x, z), Math.asin(0.9999 * y), distance(from.eye, from.target), from.target);
    this.fieldOfView = signal(Math.round(from.fieldOfView ?? FIELD_OF_VIEW));
  }

  aim(dt: number): Viewpoint {
    const { boom, needs } = this;
    const right = normalize(cross(UNIT.y, boom.outward));
    const step = [cross(UNIT.y, right), right, UNIT.y].reduce(
      (sum, way, i) => addScaled(sum, way, Number(needs.isDown(KEYS[i][1])) - Number(needs.isDown(KEYS[i][0]))),
      ZERO,
    );
    const moved = addScaled(boom.target, step, PACE * Math.max(boom.distance, 6) * dt);
    const strayed = distance(moved, this.from.target);
    boom.target = strayed > LEASH ? addScaled(this.from.target, sub(moved, this.from.target), LEASH / strayed) : moved;
    boom.target.y = Math.max(boom.target.y, needs.terrain.heightAt(boom.target.x, boom.target.z));

    const { eye, target } = boom.viewpoint;
    const roll = (this.roll.value * Math.PI) / 180;
    return {
      eye: { ...eye, y: Math.max(eye.y, needs.terrain.heightAt(eye.x, eye.z) + CLEARANCE) },
      target,
      up: add(scale(cross(boom.outward, right), Math.cos(roll)), scale(right, Math.sin(roll))),
      fieldOfView: this.fieldOfView.value,
      blur: this.blur.value,
    };
  }

  hover(): void {}

  tap(): void {}

  grab(): Drag | undefined {
    return undefined;
  }

  orbit(dx: number, dy: number): void {
    this.boom.turn(dx, dy);
  }

  pan(dx: number, dy: number): void {
    this.boom.pan(dx, dy, this.needs.height());
  }

  zoom(factor: number): void {
    this.boom.zoom(factor);
  }
}
