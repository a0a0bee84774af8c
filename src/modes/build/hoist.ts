import { centreOf, sizeOf, type Bounds } from "../../math/bounds.js";
import { rotate } from "../../math/quat.js";
import { lerp } from "../../math/scalar.js";
import { IDENTITY, invert, transformPoint, type Transform } from "../../math/transform.js";
import { length, vec3 } from "../../math/vec3.js";
import type { PointerRay } from "../../render/blocks/pick.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import { restAtStart } from "../../sim/placement.js";
import type { Stage } from "../../sim/stage.js";

const EMPTY_BOUNDS: Bounds = { min: vec3(-0.5, -0.5, -0.5), max: vec3(0.5, 0.5, 0.5) };
/** m that the eye keeps above the ground. */
const EYE_CLEARANCE = 0.7;
/** Radians from the machine's nose to an eye that looks past its shoulder. */
const BEHIND = Math.PI - 0.35;

/**
 * Holds the machine at the spawn while it is built, and the builder's camera. The camera lives in the machine's space,
 * so the machine stays still on the screen as it grows. Orbiting below the ground lifts both.
 */
export class Hoist {
  readonly orbit = new Orbit(0.95, 0.22, 13);
  /** From the machine's space to the world. */
  pose: Transform = IDENTITY;
  /** The machine's lowest point, in its own space. */
  floor = EMPTY_BOUNDS.min.y;
  /** Taken when the machine is opened, so that it does not slide about on the pad with each edit. */
  private footprint = EMPTY_BOUNDS;
  private height?: number;
  private rest?: { stage: Stage; floor: number; pose: Transform };

  /** Centres a machine on the spawn. */
  centre(bounds: Bounds): void {
    this.footprint = Number.isFinite(bounds.min.x) ? structuredClone(bounds) : EMPTY_BOUNDS;
    this.floor = this.footprint.min.y;
    this.height = undefined;
    this.rest = undefined;
  }

  /** Points the camera at the whole of a box, clear of the block bar below it and, on a phone, the tools beside it. */
  frame(bounds: Bounds, aspect: number): void {
    const shown = Number.isFinite(bounds.min.x) ? bounds : EMPTY_BOUNDS;
    this.orbit.target = centreOf(shown);
    const size = sizeOf(shown);
    this.orbit.distance = Math.max(13, (aspect < 1 ? 1.85 : 1.55) * length(size), 3.3 * size.y);
  }

  /** Shows what lies ahead of the machine, which the usual view has its back to. */
  lookAhead(): void {
    this.orbit.yaw = BEHIND;
  }

  /** Returns whether the machine moved. */
  settle(bounds: Bounds, stage: Stage, dt: number): boolean {
    if (Number.isFinite(bounds.min.y)) this.floor = bounds.min.y;
    const { floor } = this;
    if (this.rest?.stage !== stage) this.height = undefined;
    if (this.rest?.stage !== stage || this.rest.floor !== floor) {
      const { min, max } = this.footprint;
      this.rest = {
        stage,
        floor,
        pose: restAtStart({ min: { ...min, y: floor }, max }, stage.level.spawn, stage.level, stage.terrain),
      };
    }
    const { position, rotation } = this.rest.pose;
    const eye = transformPoint(this.rest.pose, this.orbit.viewpoint.eye);
    const lift = stage.terrain.floorAt(eye.x, eye.z) + EYE_CLEARANCE - eye.y;
    const wanted = position.y + Math.max(lift, 0);
    const before = this.height;
    const eased = lerp(before ?? wanted, wanted, 1 - Math.exp(-14 * dt));
    this.height = Math.abs(eased - wanted) < 0.002 ? wanted : Math.max(eased, position.y + lift);
    this.pose = { position: { ...position, y: this.height }, rotation };
    return this.height !== before;
  }

  get viewpoint(): Viewpoint {
    const { eye, target } = this.orbit.viewpoint;
    return { eye: transformPoint(this.pose, eye), target: transformPoint(this.pose, target) };
  }

  toMachineSpace({ origin, direction }: PointerRay): PointerRay {
    const inverse = invert(this.pose);
    return { origin: transformPoint(inverse, origin), direction: rotate(inverse.rotation, direction) };
  }
}
