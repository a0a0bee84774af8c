import * as v from "valibot";
import { nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { cross, distance, dot, normalize, scale, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { findNear } from "./shared/near.js";

const cutterSchema = v.object({
  /** It cuts within `reach` m of this point of the block. */
  centre: vec3Schema,
  reach: positive,
  /** N s of damage that build up in each second on one body. */
  bite: positive,
  /** N with which teeth that turn about X carry a body along. */
  drag: nonNegative,
  power: positive,
});

/** s to reach full speed, or to run down. */
const SPIN_UP = 0.5;
/** m/s of the teeth. They can throw nothing faster. */
const TOOTH_SPEED = 14;
/** m/s² at most that the teeth give either side. */
const MOST_DRAG = 80;
/** rad/s as drawn: any faster, and the teeth would seem to stand still. */
const DRAWN_SPIN = 22;
/** s after which a cut goes no deeper. */
const LONGEST_CUT = 4;

/** A saw or a drill. The longer that it stays on one body, the stronger the connections that it gets through. */
const cutter: BehaviorFactory = (context) => {
  const { centre, reach, bite, drag, power } = readProps(cutterSchema, context);
  const { state, mount, physics, host, linkage } = context;
  state.speed = state.turn = state.cutFor = state.victim = 0;

  /** The teeth rise at the front, so what they catch goes up and away. The machine takes the opposite push. */
  const fling = (body: Body, point: Vec3, along: Vec3, dt: number): void => {
    const slip = TOOTH_SPEED * state.speed - dot(sub(body.velocityAt(point), mount.body.velocityAt(point)), along);
    const lighter = Math.min(body.massProperties.mass, mount.body.massProperties.mass);
    const impulse = Math.min((drag * power) / 100, MOST_DRAG * lighter) * clamp(slip / TOOTH_SPEED, 0, 1) * dt;
    body.rigid.applyImpulseAtPoint(scale(along, impulse), point, true);
    mount.body.rigid.applyImpulseAtPoint(scale(along, -impulse), point, true);
  };

  return {
    update(_, dt) {
      state.speed = moveToward(state.speed, Number(context.read("run") > ON), dt / SPIN_UP);
      state.turn += DRAWN_SPIN * state.speed * dt;
      if (state.speed === 0) return void (state.cutFor = 0);
      const pose = poseOf(mount);
      const middle = transformPoint(pose, centre);
      const own = linkage.joinedTo(mount.body);
      const touched = findNear(physics, middle, reach, (body) => !own.has(body)).filter(
        ([, point]) => distance(point, middle) < reach,
      );
      const axle = rotate(pose.rotation, UNIT.x);
      if (drag > 0)
        for (const [body, point] of touched)
          if (body.rigid.isDynamic()) fling(body, point, normalize(cross(sub(point, middle), axle)), dt);
      if (touched.length === 0) return void (state.cutFor = 0);
      const [body, point] = touched.find(([{ thing }]) => thing.kind === "machine") ?? touched[0];
      const before = state.victim === body.rigid.handle ? state.cutFor : 0;
      state.cutFor = Math.min(before + state.speed * dt, LONGEST_CUT);
      state.victim = body.rigid.handle;
      host.cut(body, point, (bite * power * state.cutFor) / 100);
    },
  };
};

export default cutter;
