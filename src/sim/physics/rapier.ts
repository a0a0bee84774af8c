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

function wrongVersion(version: string | undefined): InputError {
  const given = version ? `version ${version}` : "something that is not a started Rapier module";
  return new InputError(
    `Snapyard needs Rapier ${NEEDED_VERSION} (@dimforge/rapier3d), and was given ${given}. loadRapier() gives the right one.`,
  );
}

/**
 * Builds a machine in a program's own Rapier and world, or says what is wrong with them. Older versions can hold some
 * machines with no joints, and programs may rely on that, so those are refused only when they fail.
 */
export function buildInOwnRapier<Built>(
  RAPIER: Rapier,
  world: RapierModule.World,
  jointed: boolean,
  build: () => Built,
): Built {
  const version = versionOf(RAPIER);
  if (!version) throw wrongVersion(version);
  const isOlder = version.localeCompare(NEEDED_VERSION, "en", { numeric: true }) < 0;
  if (isOlder && jointed) throw wrongVersion(version);
  if (!(world instanceof RAPIER.World))
    throw new InputError("The world must be a World of the same Rapier module that is given with it.");
  try {
    return build();
  } catch (fault) {
    throw version !== NEEDED_VERSION && fault instanceof TypeError ? wrongVersion(version) : fault;
  }
}
