import * as v from "valibot";
import { finite, nonNegative, positive } from "../../../checks/validate.js";
import { rotate, unrotate } from "../../../math/quat.js";
import { clamp, DEGREE, length2, lerp, moveToward, smoothstep, WATER_DENSITY } from "../../../math/scalar.js";
import { compose, type Transform } from "../../../math/transform.js";
import { atan2, sin } from "../../../math/trig.js";
import { addScaled, scale, sub, UNIT, vec3 } from "../../../math/vec3.js";
import { amountOf } from "../../mixer/parts.js";
import { readProps, type Behavior, type BehaviorContext } from "../../runtime/behavior.js";

/** Per radian: a little under the 2π of an endless thin wing. */
const LIFT_SLOPE = 5;
/** Radians. Flow begins to part from the wing at 16°, and has left it by 24°. */
const STALL = [0.28, 0.42] as const;
const SKIN_DRAG = 0.015;
/** 1/(π × aspect ratio), for a wing six times as long as it is wide. A surface may state its own. */
const INDUCED_DRAG = 0.053;
/** Full deflection takes a fifth of a second. */
const DEFLECT_RATE = 5;
/** m under the surface at which it is wholly in the water. */
const WETTING_DEPTH = 0.4;
/** The most of its speed across the flow that one surface may take away in a tick. */
const STEADY_SHARE = 0.4;

/** Lift and drag coefficients at an angle of attack: a thin wing's until it stalls, then a flat plate's. */
function coefficientsAt(angle: number, lateStall: number, inducedDrag: number): { lift: number; drag: number } {
  const stalled = smoothstep(...STALL, Math.abs(angle) / lateStall);
  const attached = LIFT_SLOPE * angle;
  const across = sin(angle);
  return {
    lift: lerp(attached, 0.9 * sin(2 * angle), stalled),
    drag: SKIN_DRAG + lerp(inducedDrag * attached * attached, 1.3 * across * across, stalled),
  };
}

const wingSchema = v.object({
  area: positive,
  /** Degrees: the angle that it is set at, and how far a control turns it. */
  incidence: v.optional(finite, 0),
  travel: v.optional(nonNegative, 0),
  /** Times the usual angle that it stalls at. A short, swept surface holds the flow longer, and drags more for it. */
  lateStall: v.optional(positive, 1),
  inducedDrag: v.optional(nonNegative, INDUCED_DRAG),
  /** Wired: it was put on back to front, so its angles are set the other way. */
  reversed: v.optional(v.boolean(), false),
});

/** A surface in the XZ plane of `local`, a pose on its block's body, with its span along X. A positive angle raises its +Z edge. */
export function createSurface(context: BehaviorContext, local: Transform): Behavior {
  const { area, incidence, travel, lateStall, inducedDrag, reversed } = readProps(wingSchema, context);
  const { mount, state, host } = context;
  const sense = (reversed ? -1 : 1) * DEGREE;
  const normal = rotate(local.rotation, UNIT.y);
  state.angle = incidence * sense;

  /** The flow over it, and the newtons that a coefficient of 1 gives for each m/s of that. */
  const feel = (dt: number): Transform & { y: number; z: number; bite: number } => {
    const { position, rotation } = compose(mount.body.motion, local);
    const { y, z } = unrotate(rotation, mount.body.velocityAt(position));
    const density = lerp(host.air, WATER_DENSITY, smoothstep(0, WETTING_DEPTH, host.waterLevel - position.y));
    // The force is ½ρv²·A·C. On a body that is very light for its wing it is cut, or the tick would overshoot.
    const steady = (STEADY_SHARE * mount.body.massAt(local.position, normal)) / (LIFT_SLOPE * dt);
    return { position, rotation, y, z, bite: Math.min(0.5 * density * area * length2(y, z), steady) };
  };

  const effector =
    travel > 0
      ? context.mixer.addEffector({
          mount,
          role: "trimmer",
          mixed: context.isMixed("deflect"),
          min: -1,
          max: 1,
          plain: () => clamp(context.read("deflect"), -1, 1),
          actual: () => (state.angle / sense - incidence) / travel,
          effect() {
            const { position, rotation, z, bite } = feel(context.world.timestep);
            return { force: rotate(rotation, vec3(0, bite * z * LIFT_SLOPE * travel * sense, 0)), point: position };
          },
        })
      : undefined;

  return {
    update(_, dt) {
      if (effector)
        state.angle = moveToward(
          state.angle,
          (incidence + travel * amountOf(effector)) * sense,
          DEFLECT_RATE * travel * DEGREE * dt,
        );
      const { position, rotation, y, z, bite } = feel(dt);
      if (length2(y, z) < 0.5) return;
      // Flying backward, the raised edge trails, and presses the wing down.
      const { lift, drag } = coefficientsAt(
        atan2(-y, Math.abs(z)) + Math.sign(z) * state.angle,
        lateStall,
        inducedDrag,
      );
      const force = addScaled(scale(vec3(0, Math.abs(z), z < 0 ? y : -y), lift), vec3(0, y, z), -drag);
      mount.body.forces.addAt(rotate(rotation, scale(force, bite)), sub(position, mount.body.motion.centre));
    },
  };
}
