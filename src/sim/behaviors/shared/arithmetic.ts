import type * as v from "valibot";
import { clamp } from "../../../math/scalar.js";
import { readProps, type BehaviorFactory } from "../../runtime/behavior.js";

/** A loop of sums or products stays finite. */
const LARGEST = 1e6;

/** A tile that works out a number from two inputs. One with no wire, key or action counts as `absent`. */
export function arithmetic<Schema extends v.GenericSchema>(
  schema: Schema,
  rule: (a: number, b: number, props: v.InferOutput<Schema>) => number,
  absent = 0,
): BehaviorFactory {
  return (context) => {
    const props = readProps(schema, context);
    const [a, b] = ["a", "b"].map((name) => (context.isMixed(name) ? () => absent : () => context.read(name)));
    return {
      update() {
        context.state.output = clamp(rule(a(), b(), props), -LARGEST, LARGEST);
      },
    };
  };
}
