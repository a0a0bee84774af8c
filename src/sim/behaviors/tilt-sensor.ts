import { rotate } from "../../math/quat.js";
import { DEGREE, length2 } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { UNIT } from "../../math/vec3.js";
import { sensor } from "./shared/sensor.js";

/** Degrees that the block's +Z points above the horizon. */
export default sensor(({ rotation }) => {
  const { x, y, z } = rotate(rotation, UNIT.z);
  return atan2(y, length2(x, z)) / DEGREE;
});
