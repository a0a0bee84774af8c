import { rotate } from "../../math/quat.js";
import { UNIT } from "../../math/vec3.js";
import { allBut } from "../physics/collision-groups.js";
import { sensor } from "./shared/sensor.js";

/** m */
export const LONGEST_SIGHT = 200;

/** m to the first thing along the block's +Z that is not part of its own machine. */
export default sensor(({ position, rotation }, { physics: { RAPIER, world }, group }) => {
  const ray = new RAPIER.Ray(position, rotate(rotation, UNIT.z));
  return (
    world.castRay(ray, LONGEST_SIGHT, true, RAPIER.QueryFilterFlags.EXCLUDE_SENSORS, allBut(group))?.timeOfImpact ??
    LONGEST_SIGHT
  );
});
