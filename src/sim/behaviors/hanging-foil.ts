import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { facing } from "../../math/quat.js";
import { compose, transform } from "../../math/transform.js";
import { UNIT, vec3 } from "../../math/vec3.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { createSurface } from "./shared/surface.js";

/** m from the block down to the middle of the blade. */
const foilSchema = v.object({ depth: nonNegative });

/** An upright surface under the block: a keel, or with `travel` a rudder. A positive angle pushes along the block's +X. */
const hangingFoil: BehaviorFactory = (context) => {
  const { depth } = readProps(foilSchema, context);
  return createSurface(context, compose(context.mount.local, transform(vec3(0, -depth, 0), facing(UNIT.z, UNIT.x))));
};

export default hangingFoil;
