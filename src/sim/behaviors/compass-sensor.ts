import { rotate } from "../../math/quat.js";
import { DEGREE, wrapAngle } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { UNIT } from "../../math/vec3.js";
import { sensor } from "./shared/sensor.js";

/** Degrees that the block's +Z points to the right of the world's. The gap to a threshold is the shorter way round. */
export default sensor(
  ({ rotation }) => {
    const { x, z } = rotate(rotation, UNIT.z);
    return atan2(-x, z) / DEGREE;
  },
  (gap) => wrapAngle(gap * DEGREE) / DEGREE,
);
