import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { addScaled, scale, UNIT } from "../../math/vec3.js";
import { PROP_MASSES } from "../props.js";
import { ON } from "../runtime/switchboard.js";
import { poseOf, readProps, type BehaviorFactory } from "./behavior.js";

const cannonSchema = v.object({ muzzleSpeed: positive, reload: positive, barrel: positive });

/** Fires along +Z. The machine takes back all the momentum that the shot is given. */
export const cannon: BehaviorFactory = (context) => {
  const { muzzleSpeed, reload, barrel } = readProps(cannonSchema, context);
  const { mount, state, surroundings } = context;
  state.sinceShot = reload;
  return {
    update(_, dt) {
      state.sinceShot = Math.min(state.sinceShot + dt, reload + 1);
      if (state.sinceShot < reload || context.read("fire") <= ON) return;
      state.sinceShot = 0;
      const { position, rotation } = poseOf(mount);
      const direction = rotate(rotation, UNIT.z);
      const point = addScaled(position, direction, barrel);
      surroundings.fire(point, addScaled(mount.body.velocityAt(point), direction, muzzleSpeed));
      mount.body.rigid.applyImpulseAtPoint(scale(direction, -PROP_MASSES.shot * muzzleSpeed), position, true);
      surroundings.events.emit("shot", { point, direction });
    },
  };
};

const explosiveSchema = v.object({ power: positive });

/** `state.lit` is set from outside by a hard blow or a neighbour's blast. */
export const explosive: BehaviorFactory = (context) => {
  const { power } = readProps(explosiveSchema, context);
  const { mount, state, surroundings } = context;
  state.lit = state.spent = 0;
  return {
    update() {
      if (state.spent || (!state.lit && context.read("detonate") <= ON)) return;
      state.spent = 1;
      surroundings.explode(mount, power / 100);
    },
  };
};

/** Lit until its switch is on, so that a new lamp shines. A wired lamp shows its signal instead. */
export const lamp: BehaviorFactory = (context) => {
  const wired = context.plan.controls?.light?.wire !== undefined;
  return { update: () => void (context.state.on = Number(context.read("light") > ON === wired)) };
};
