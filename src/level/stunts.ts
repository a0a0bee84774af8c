// Jumps, flips and spins, told from how a machine moves.
import { addScaled, length, ZERO, type Vec3 } from "../math/vec3.js";

/** Never changed: each step makes a new one. */
export interface Stunts {
  /** m/s upward, a tick ago. */
  rise: number;
  /** The jump under way: s in the air, the radians that it has turned through, and s since it touched down. */
  jump?: { air: number; turned: Vec3; down: number };
  /** Of the jumps that it has landed: the longest in s, and their flips and spins. */
  longest: number;
  flips: number;
}

export interface Landing {
  /** s */
  air: number;
  flips: number;
}

interface Moving {
  velocity: Vec3;
  spin: Vec3;
  /** The cosine of its tilt. */
  upright: number;
}

/** Of gravity. What falls within this of freely is in the air, drag and all. */
const FREE_FALL = 0.4;
/** s: the shortest jump, and how long after one the machine must be the right way up. */
const [SHORTEST, SETTLING] = [0.6, 0.5];
/** Radians short of a full turn that still count, since a ramp gives the first of them. */
const SHORT_TURN = 1.2;

export function followStunts(
  before: Stunts | undefined,
  { velocity, spin, upright }: Moving,
  gravity: number,
  dt: number,
): { stunts: Stunts; landing?: Landing } {
  const { rise, jump, longest, flips } = before ?? { rise: velocity.y, longest: 0, flips: 0 };
  const grounded = { rise: velocity.y, longest, flips };
  if (Math.abs((velocity.y - rise) / dt + gravity) < FREE_FALL * gravity) {
    // A bounce adds nothing to the jump before it.
    if (jump && jump.down > 0.1) return { stunts: { ...grounded, jump } };
    const turned = addScaled(jump?.turned ?? ZERO, spin, dt);
    return { stunts: { ...grounded, jump: { air: (jump?.air ?? 0) + dt, turned, down: 0 } } };
  }
  if (!jump || jump.air < SHORTEST) return { stunts: grounded };
  if (jump.down < SETTLING) return { stunts: { ...grounded, jump: { ...jump, down: jump.down + dt } } };
  if (upright < 0.5) return { stunts: grounded };
  const landing = { air: jump.air, flips: Math.floor((length(jump.turned) + SHORT_TURN) / (2 * Math.PI)) };
  return { stunts: { ...grounded, longest: Math.max(longest, jump.air), flips: flips + landing.flips }, landing };
}
