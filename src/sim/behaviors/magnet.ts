import * as v from "valibot";
import { nonNegative, positive } from "../../checks/validate.js";
import { square } from "../../math/scalar.js";
import { distance, normalize, scale, sub } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { Grip, gripSchema } from "./shared/grip.js";
import { findNear } from "./shared/near.js";

const magnetSchema = v.object({
  ...gripSchema.entries,
  /** kN at its face, and the m at which that has fallen to nothing. */
  strength: nonNegative,
  range: positive,
});

/** m/s² at most on either side, so that a light thing is not shot at it. */
const MOST_PULL = 30;

/** While it is on, it draws loose things to it and is drawn to them, and holds the first that it touches. */
const magnet: BehaviorFactory = (context) => {
  const { strength, range, ...size } = readProps(magnetSchema, context);
  const { state, mount, physics } = context;
  const grip = new Grip(context, size);
  const isLoose = (body: Body | undefined): boolean => !context.rig.bodies.has(body!);
  state.on = 0;

  return {
    update(_, dt) {
      state.on = Number(context.read("pull") > ON);
      grip.update(state.on === 1, isLoose);
      if (!state.on || state.holding) return;
      const face = grip.point;
      const own = mount.body.rigid;
      for (const [{ rigid }, point] of findNear(
        physics,
        face,
        range,
        (body) => body.rigid.isDynamic() && isLoose(body),
      )) {
        const most = Math.min(1000 * strength, MOST_PULL * Math.min(rigid.mass(), context.rig.load.mass));
        const newtons = most * square(Math.max(1 - square(distance(point, face) / range), 0));
        const impulse = scale(normalize(sub(face, point)), newtons * dt);
        if (newtons === 0) continue;
        rigid.applyImpulseAtPoint(impulse, point, true);
        own.applyImpulseAtPoint(scale(impulse, -1), face, true);
      }
    },
  };
};

export default magnet;
