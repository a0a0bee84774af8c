import * as v from "valibot";
import { finite } from "../../checks/validate.js";
import { arithmetic } from "./shared/arithmetic.js";

export default arithmetic(
  v.object({ subtracts: v.boolean(), constant: finite }),
  (a, b, { subtracts, constant }) => a + (subtracts ? -b : b) + constant,
);
