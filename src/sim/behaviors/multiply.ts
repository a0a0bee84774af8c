import * as v from "valibot";
import { finite } from "../../checks/validate.js";
import { arithmetic } from "./shared/arithmetic.js";

export default arithmetic(v.object({ factor: finite }), (a, b, { factor }) => a * b * factor, 1);
