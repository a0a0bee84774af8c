import * as v from "valibot";
import { finite, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { DEGREE, length2 } from "../../math/scalar.js";
import type { Transform } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { dot, UNIT } from "../../math/vec3.js";
import { allBut } from "../physics/collision-groups.js";
import { poseOf, readProps, type BehaviorContext, type BehaviorFactory } from "./behavior.js";

const sensorSchema = v.object({ mode: v.string(), threshold: finite, span: positive });
/** m */
const LONGEST_SIGHT = 200;

/** Gives 1 while the reading is above or below the threshold, or else the gap from it in units of the span. */
function sensor(measure: (pose: Transform, context: BehaviorContext) => number): BehaviorFactory {
  return (context) => {
    const { mode, threshold, span } = readProps(sensorSchema, context);
    return {
      update() {
        const gap = measure(poseOf(context.mount), context) - threshold;
        context.state.output = mode === "proportional" ? gap / span : Number(mode === "below" ? gap < 0 : gap > 0);
      },
    };
  };
}

/** Each measures along, or about, the block's +Z. */
export const SENSORS: Record<string, BehaviorFactory> = {
  distanceSensor: sensor(({ position, rotation }, { physics: { RAPIER, world }, group }) => {
    const ray = new RAPIER.Ray(position, rotate(rotation, UNIT.z));
    return (
      world.castRay(ray, LONGEST_SIGHT, true, RAPIER.QueryFilterFlags.EXCLUDE_SENSORS, allBut(group))?.timeOfImpact ??
      LONGEST_SIGHT
    );
  }),
  speedSensor: sensor(({ position, rotation }, { mount }) =>
    dot(mount.body.velocityAt(position), rotate(rotation, UNIT.z)),
  ),
  altitudeSensor: sensor(
    ({ position: { x, y, z } }, { surroundings }) => y - Math.max(surroundings.heightAt(x, z), surroundings.waterLevel),
  ),
  tiltSensor: sensor(({ rotation }) => {
    const { x, y, z } = rotate(rotation, UNIT.z);
    return atan2(y, length2(x, z)) / DEGREE;
  }),
};
