import * as v from "valibot";
import { within } from "../../checks/validate.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const cameraSchema = v.object({ fieldOfView: within(1, 170) });

/** Marks a place to look from, along +Z. It does nothing in the world. */
const camera: BehaviorFactory = (context) => void readProps(cameraSchema, context);

export default camera;
