import { decode, encode } from "@msgpack/msgpack";
import { digest } from "../../checks/digest.js";
import { InputError } from "../../checks/validate.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { PHYSICS_VERSION } from "../../recording/run.js";
import type { EntrantState } from "../entrants/entrant.js";
import type { LevelBodiesState } from "../level/level-bodies.js";
import type { LoosePropsState } from "../level/loose-props.js";
import type { BreakablesState } from "../structures/breakables.js";
import type { EnvironmentState } from "../world/environment.js";

/** All that a simulation knows beside Rapier's world. Each part's `save` makes its share, and its `load` takes it back. */
export interface SimulationState {
  damageOn: boolean;
  environment: EnvironmentState;
  level: LevelBodiesState;
  props: LoosePropsState;
  breakables: BreakablesState;
  /** By entrant number. */
  entrants: (EntrantState | null)[];
}

/** A whole simulation at the start of one tick, as plain data. It never changes, so snapshots share what they can. */
export interface Snapshot {
  tick: number;
  /** A digest of the stage that it was taken on. */
  stage: string;
  /** Rapier's own, terrain colliders included. */
  world: Uint8Array;
  state: SimulationState;
  /** What is kept with it from outside the simulation, such as its computer drivers' memories. */
  beside?: unknown;
}

export function withMachines(snapshot: Snapshot, machineOf: (entrant: number) => Blueprint | undefined): Snapshot {
  const entrants = snapshot.state.entrants.map((state, number) => state && { ...state, blueprint: machineOf(number)! });
  return { ...snapshot, state: { ...snapshot.state, entrants } };
}

/** Snapshots hold what this version's physics knows, and are not for keeping. A replay is. */
const HEADING = `snapyard snapshot ${PHYSICS_VERSION} `;
const CHECK_LENGTH = digest(new Uint8Array()).length;

export function encodeSnapshot(snapshot: Snapshot): Uint8Array {
  // As floats, because a whole number would lose the sign of −0.
  const body = encode(snapshot, { forceIntegerToFloat: true, ignoreUndefined: true, maxDepth: 256 });
  const heading = new TextEncoder().encode(HEADING + digest(body));
  const bytes = new Uint8Array(heading.length + body.length);
  bytes.set(heading);
  bytes.set(body, heading.length);
  return bytes;
}

export function decodeSnapshot(bytes: Uint8Array): Snapshot {
  const start = HEADING.length + CHECK_LENGTH;
  const heading = new TextDecoder().decode(bytes.subarray(0, start));
  if (!heading.startsWith("snapyard snapshot ")) throw new InputError("The bytes are not a snapshot.");
  if (!heading.startsWith(HEADING)) throw new InputError("The snapshot was taken with other physics.");
  // A copy, since what is decoded points into it and the caller may write over its own.
  const body = new Uint8Array(bytes.subarray(start));
  if (heading !== HEADING + digest(body))
    throw new InputError("The snapshot is damaged: its data does not match its check digits.");
  return decode(body) as Snapshot;
}
