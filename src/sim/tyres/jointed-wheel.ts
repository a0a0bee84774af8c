import { rotate } from "../../math/quat.js";
import { EARTH_GRAVITY } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { cross, dot, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Runner, WheelCommand } from "../mixer/parts.js";
import type { Joint } from "../physics/joint.js";
import type { BehaviorContext } from "../runtime/behavior.js";

/** Per kilogram of load. Large enough that only the force limits matter. */
const FIRM = 1e5;
/** N m for each kilogram of load. */
const STEER_TORQUE = 40;
/** m/s that a tread may run ahead of or behind the ground, and the more for each m/s. A spinning tyre has no sideways grip. */
const [SLIP, SLIP_PER_SPEED] = [0.5, 0.02];

/** A wheel from a block pack: a real body on a joint, whose grip is Rapier's business. Its motors carry out the command. */
export class JointedWheel {
  constructor(
    private readonly context: BehaviorContext,
    private readonly axle: Joint,
    private readonly kingpin: Joint | undefined,
    private readonly size: { radius: number; spin: number; forward: Vec3 },
  ) {}

  isSupported(): boolean {
    return true;
  }

  update({ load }: Runner, { drive, brake }: WheelCommand): void {
    const { state } = this.context;
    const { radius, spin, forward } = this.size;
    const { a, plan } = this.axle;
    const heading = rotate(a.motion.rotation, forward);
    const velocity = a.velocityAt(transformPoint(a.motion, plan.localAnchorA));
    // How hard it presses is not known, so it is taken to carry its share.
    state.press = load * EARTH_GRAVITY;
    state.rolling = dot(velocity, heading);
    state.sliding = dot(velocity, cross(heading, rotate(a.motion.rotation, UNIT.y)));
    this.kingpin?.drive(-state.angle, 0, FIRM * load, 0.02 * FIRM * load, STEER_TORQUE * load);

    const slip = SLIP + SLIP_PER_SPEED * Math.abs(state.rolling);
    const slowed = Math.sign(state.rolling) * Math.max(Math.abs(state.rolling) - slip, 0);
    const speed = drive === 0 ? slowed : state.rolling + Math.sign(drive) * slip;
    this.axle.drive(0, (spin * speed) / radius, 0, FIRM * load, (drive === 0 ? brake : Math.abs(drive)) * radius);
  }
}
