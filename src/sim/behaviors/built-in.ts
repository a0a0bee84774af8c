import { actuator, bearing } from "./actuator.js";
import { balloon, keel, wing } from "./airfoil.js";
import type { BehaviorFactory } from "./behavior.js";
import { cannon, explosive, lamp } from "./cannon.js";
import { decoupler, grabber, winch } from "./coupling.js";
import { GATES } from "./gates.js";
import { gyroscope } from "./gyroscope.js";
import { propeller, rotor } from "./propeller.js";
import { SENSORS } from "./sensors.js";
import { ski } from "./ski.js";
import { suspension } from "./suspension.js";
import { createThrusterBehaviorFactory } from "./thruster.js";
import { wheel } from "./wheel.js";

/** By behaviour kind. */
export const BUILT_IN_BEHAVIORS: Readonly<Record<string, BehaviorFactory>> = {
  thruster: createThrusterBehaviorFactory(),
  wheel,
  suspension,
  ski,
  actuator,
  bearing,
  winch,
  decoupler,
  grabber,
  wing,
  propeller,
  rotor,
  balloon,
  gyroscope,
  keel,
  cannon,
  explosive,
  lamp,
  ...SENSORS,
  ...GATES,
};
