import { clamp } from "../../math/scalar.js";
import { addScaled, cross, normalize, UNIT, vec3, type Vec3 } from "../../math/vec3.js";

/** Where a camera stands and what it looks at. */
export interface Viewpoint {
  eye: Vec3;
  target: Vec3;
  up?: Vec3;
  /** Degrees, vertical. */
  fieldOfView?: number;
  /** 0…1, of what is nearer or further than the target. It needs the after-effects. */
  blur?: number;
  /** The velocity at which air is seen to stream past. */
  rush?: Vec3;
}

export const FIELD_OF_VIEW = 46;
const RADIANS_PER_PIXEL = 0.006;
export const STEEPEST = 1.5;

/** A viewpoint that circles a target. Yaw 0 puts the eye on the target's +Z side. */
export class Orbit {
  constructor(
    public yaw: number,
    public pitch: number,
    public distance: number,
    public target: Vec3 = vec3(),
  ) {}

  /** From the target toward the eye. */
  get outward(): Vec3 {
    return vec3(
      Math.sin(this.yaw) * Math.cos(this.pitch),
      Math.sin(this.pitch),
      Math.cos(this.yaw) * Math.cos(this.pitch),
    );
  }

  get viewpoint(): Viewpoint {
    return { eye: addScaled(this.target, this.outward, this.distance), target: this.target };
  }

  turn(pixelsX: number, pixelsY: number): void {
    this.yaw -= pixelsX * RADIANS_PER_PIXEL;
    this.pitch = clamp(this.pitch + pixelsY * RADIANS_PER_PIXEL, -STEEPEST, STEEPEST);
  }

  /** Slides the target so that it follows the pointer across a view of this height. */
  pan(pixelsX: number, pixelsY: number, viewHeight: number): void {
    const metres = (2 * this.distance * Math.tan((FIELD_OF_VIEW * Math.PI) / 360)) / viewHeight;
    const right = normalize(cross(UNIT.y, this.outward));
    this.target = addScaled(
      addScaled(this.target, right, -pixelsX * metres),
      cross(this.outward, right),
      pixelsY * metres,
    );
  }

  zoom(factor: number): void {
    this.distance = clamp(this.distance * factor, 2.5, 1500);
  }
}
