import type { BehaviorFactory } from "./behavior.js";
import { suspension } from "./suspension.js";
import { createThrusterBehaviorFactory } from "./thruster.js";
import { wheel } from "./wheel.js";

/** By behaviour kind. */
export const BUILT_IN_BEHAVIORS: Readonly<Record<string, BehaviorFactory>> = {
  thruster: createThrusterBehaviorFactory(),
  wheel,
  suspension,
};
