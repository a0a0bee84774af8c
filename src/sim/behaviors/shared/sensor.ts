import * as v from "valibot";
import { finite, positive } from "../../../checks/validate.js";
import type { Transform } from "../../../math/transform.js";
import { poseOf, readProps, type BehaviorContext, type BehaviorFactory } from "../../runtime/behavior.js";

const sensorSchema = v.object({ mode: v.string(), threshold: finite, span: positive });

/** Gives 1 while the reading is above or below the threshold, the gap from it in units of the span, or the reading itself. */
export function sensor(
  measure: (pose: Transform, context: BehaviorContext) => number,
  wrap = (gap: number): number => gap,
): BehaviorFactory {
  return (context) => {
    const { mode, threshold, span } = readProps(sensorSchema, context);
    return {
      update() {
        const reading = measure(poseOf(context.mount), context);
        const gap = wrap(reading - threshold);
        if (mode === "reading") context.state.output = reading;
        else context.state.output = mode === "proportional" ? gap / span : Number(mode === "below" ? gap < 0 : gap > 0);
      },
    };
  };
}
