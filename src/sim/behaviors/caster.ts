import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { transformPoint } from "../../math/transform.js";
import { vec3 } from "../../math/vec3.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const casterSchema = v.object({
  /** m from the block's origin down to the ground. */
  drop: positive,
});

/** Its ball is a body, and needs nothing done. The mixer must know that the machine stands on it. */
const caster: BehaviorFactory = (context) => {
  const { drop } = readProps(casterSchema, context);
  const { mount, state, mixer } = context;
  const sole = transformPoint(mount.local, vec3(0, -drop, 0));
  mixer.addRunner({ mount, sole, reach: 0, steering: "free", power: 0, isAsked: () => false, state });
  return undefined;
};

export default caster;
