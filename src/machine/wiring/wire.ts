import type { Assembly, PlacedBehavior } from "../assembly.js";
import type { Diagnostic } from "../plan.js";
import { wireActuators } from "./actuators.js";
import { wireControlSurfaces, wireGyroscopes, wirePropellers, wireRotors } from "./flight.js";
import { wireSkis } from "./skis.js";
import { wireSuspension } from "./suspension.js";
import { wireWheels } from "./wheels.js";

/** Works out, from where an assembly's blocks of one kind sit, what each must do. It writes into their props. */
export type Wiring = (blocks: PlacedBehavior[], assembly: Assembly, diagnostics: Diagnostic[]) => void;

/** By behaviour kind. */
const WIRINGS: Record<string, Wiring> = {
  wheel: wireWheels,
  ski: wireSkis,
  suspension: wireSuspension,
  actuator: wireActuators,
  wing: wireControlSurfaces,
  propeller: wirePropellers,
  rotor: wireRotors,
  gyroscope: wireGyroscopes,
};

export function wireAssembly(assembly: Assembly, diagnostics: Diagnostic[]): void {
  for (const [kind, wire] of Object.entries(WIRINGS)) {
    const blocks = assembly.behaviors.filter(({ behavior }) => behavior.kind === kind);
    if (blocks.length > 0) wire(blocks, assembly, diagnostics);
  }
}
