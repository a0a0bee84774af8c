import * as v from "valibot";
import { directionSchema, finite, positive } from "../../checks/validate.js";
import { rotate, unrotate } from "../../math/quat.js";
import { clamp, DEGREE, length2, lerp, minBy, moveToward, smoothstep } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { atan2, cos, sin } from "../../math/trig.js";
import { dot, scale, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import { amountOf, type Effect } from "../mixer/parts.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { WIND } from "../wind.js";

const sailSchema = v.object({
  /** m² */
  area: positive,
  /** m above the block and aft of it, where the wind's push is centred. */
  height: finite,
  aft: finite,
  /** Wired: the way that the machine faces, in the block's space. */
  forward: v.optional(directionSchema, UNIT.z),
  /** Wired: −1 or 1 where a push along its +X turns the machine left or right, and 0 where it stands in the middle. */
  lever: v.optional(finite, 0),
});

/** The angles that the boom can be sheeted to, out to square on either side. */
const TRIMS = Array.from({ length: 37 }, (_, i) => (i - 18) * 5 * DEGREE);
/** rad/s that the boom swings at, and 1/s at which the sheet is hauled or let go. */
const [BOOM_RATE, SHEET_RATE] = [2.2, 2.5];
/** The coefficient of the push square to the cloth: for each radian while the flow holds, and once it has parted. */
const [PUSH_SLOPE, STALLED_PUSH] = [4.5, 1.25];
/** Radians over which the flow parts. */
const STALL = [0.35, 0.6] as const;
const SKIN_DRAG = 0.05;
/** Of the cloth's push at a coefficient of 1: the drive under which it is head to wind, and at which it is clear again. */
const LEAST_DRIVE = [0.05, 0.9];
/** m/s. Faster than this, the rudder can bring it through the wind. */
const STEERAGE_WAY = 0.6;
/** What a sideways push costs beside a forward one, while it is too slow for a keel to bite. So it is sheeted wider. */
const SLOW_SIDE_COST = 0.6;
/** Square before the wind, both sides drive alike, and this keeps the boom from swinging to and fro between them. */
const WINDWARD_COST = 0.6;
/** The sine of how far past dead astern the wind must come for it to gybe. */
const BY_THE_LEE = 0.2;

/** The push for each pascal and square metre, in block space, with the boom turned this far about Y from dead aft. */
function pushOf(flow: Vec3, boom: number): Vec3 {
  const normal = vec3(cos(boom), 0, -sin(boom));
  const across = dot(flow, normal);
  const angle = atan2(Math.abs(across), Math.abs(flow.x * normal.z - flow.z * normal.x));
  const push = Math.sign(across) * lerp(PUSH_SLOPE * angle, STALLED_PUSH, smoothstep(...STALL, angle));
  return vec3(push * normal.x + SKIN_DRAG * flow.x, 0, push * normal.z + SKIN_DRAG * flow.z);
}

/** Cloth on a boom, which trims itself to the wind that it feels. With no throttle the sheet is loose, and it pulls nothing. */
const sail: BehaviorFactory = (context) => {
  const { area, height, aft, forward, lever } = readProps(sailSchema, context);
  const { mount, state, host } = context;
  const centre = vec3(0, height, -aft);
  state.boom = state.sheet = state.breeze = 0;

  /** The way that the air passes, in block space, and its speed. */
  const feel = (): { flow: Vec3; speed: number; point: Vec3 } => {
    const pose = poseOf(mount);
    const point = transformPoint(pose, centre);
    const { x, z } = unrotate(pose.rotation, sub(WIND, mount.body.velocityAt(point)));
    const speed = length2(x, z);
    return { flow: scale(vec3(x, 0, z), 1 / (speed || 1)), speed: point.y > host.waterLevel ? speed : 0, point };
  };
  const effect = (): Effect => {
    const { flow, speed, point } = feel();
    const push = scale(pushOf(flow, state.boom), 0.5 * host.air * area * speed * speed);
    return { force: rotate(poseOf(mount).rotation, push), point };
  };
  const stick = (control: string): number => clamp(context.read(control), -1, 1);
  const effector = context.mixer.addEffector({
    mount,
    role: "pusher",
    mixed: context.isMixed("sheet"),
    min: 0,
    max: 1,
    plain: () => Math.abs(stick("sheet")),
    actual: () => state.sheet,
    effect,
  });

  /** The trim that drives it best. Head to wind there is none, and steering backs it: that pushes the bow round, or gives the rudder sternway. */
  const bestTrim = (flow: Vec3): number => {
    const driveOf = (boom: number): number => Math.sign(stick("sheet")) * dot(pushOf(flow, boom), forward);
    const ahead = dot(mount.body.motion.velocity, rotate(poseOf(mount).rotation, forward));
    const sideCost = SLOW_SIDE_COST * (1 - smoothstep(STEERAGE_WAY, 3 * STEERAGE_WAY, ahead));
    const leeward = flow.z > 0 && Math.abs(flow.x) < BY_THE_LEE ? state.boom : -flow.x;
    const costOf = (boom: number): number =>
      sideCost * Math.abs(pushOf(flow, boom).x) + (boom * leeward < 0 ? WINDWARD_COST : 0);
    const best = minBy(TRIMS, (boom) => costOf(boom) - driveOf(boom))!;
    const isStuck = ahead < STEERAGE_WAY && driveOf(best) < LEAST_DRIVE[ahead < 0 ? 1 : 0];
    if (!isStuck || stick("back") === 0) return best;
    return minBy(TRIMS, (boom) => driveOf(boom) - lever * stick("back") * pushOf(flow, boom).x)!;
  };

  return {
    update(_, dt) {
      const { flow, speed } = feel();
      const loose = clamp(atan2(-flow.x, -flow.z), TRIMS[0], -TRIMS[0]);
      state.boom = moveToward(state.boom, stick("sheet") === 0 ? loose : bestTrim(flow), BOOM_RATE * dt);
      state.sheet = moveToward(state.sheet, amountOf(effector), SHEET_RATE * dt);
      state.breeze = host.air > 0 ? speed : 0;
      if (state.sheet === 0) return;
      const { force, point } = effect();
      mount.body.rigid.applyImpulseAtPoint(scale(force, state.sheet * dt), point, true);
    },
  };
};

export default sail;
