import * as v from "valibot";
import { vec3Schema } from "../../checks/validate.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const armourSchema = v.object({ size: vec3Schema });

/** Does nothing by itself. Damage looks for the box of this `size` round the place of each blow. */
const armour: BehaviorFactory = (context) => void readProps(armourSchema, context);

export default armour;
