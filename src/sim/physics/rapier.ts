import type * as RapierModule from "@dimforge/rapier3d";
import { InputError } from "../../checks/validate.js";

export type Rapier = typeof RapierModule;

/** The version that package.json pins. */
const NEEDED_VERSION = "0.21.0";

/** Loads and starts the physics engine. Nothing else in the library does. */
export async function loadRapier(): Promise<Rapier> {
  return await import("@dimforge/rapier3d");
}

function versionOf(RAPIER: Rapier): string | undefined {
  try {
    return RAPIER.version();
  } catch {
    // It is not Rapier, or is a -compat build that has not been started.
    return undefined;
  }
}

/** Throws unless a program's own Rapier and world can hold a machine. */
export function checkRapier(RAPIER: Rapier, world: RapierModule.World): void {
  const version = versionOf(RAPIER);
  const isOlder = !version || version.localeCompare(NEEDED_VERSION, "en", { numeric: true }) < 0;
  if (isOlder || !RAPIER.Compound) {
    const given = version ? `version ${version}` : "something that is not a started Rapier module";
    throw new InputError(
      `Snapyard needs Rapier ${NEEDED_VERSION} (@dimforge/rapier3d), and was given ${given}. loadRapier() gives the right one.`,
    );
  }
  if (!(world instanceof RAPIER.World))
    throw new InputError("The world must be a World of the same Rapier module that is given with it.");
}
