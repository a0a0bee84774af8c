import * as v from "valibot";
import { finite } from "../../checks/validate.js";
import { arithmetic } from "./shared/arithmetic.js";

/** Signals this close together are equal, as measured ones never are exactly. */
const TOLERANCE = 0.01;

export default arithmetic(v.object({ test: v.string(), constant: finite }), (a, b, { test, constant }) => {
  const gap = a - b - constant;
  return Number(test === "equal to" ? Math.abs(gap) <= TOLERANCE : test === "below" ? gap < 0 : gap > 0);
});
