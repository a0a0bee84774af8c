import { rotate } from "../../math/quat.js";
import { dot, UNIT } from "../../math/vec3.js";
import { sensor } from "./shared/sensor.js";

/** m/s along the block's +Z. */
export default sensor(({ position, rotation }, { mount }) =>
  dot(mount.body.velocityAt(position), rotate(rotation, UNIT.z)),
);
