import * as v from "valibot";
import { within } from "../checks/validate.js";
import { GRAVITY_RANGE, type Spawn } from "../level/level.js";
import type { Blueprint } from "../machine/blueprint.js";

/** The most machines in one world. Each has one of Rapier's sixteen collision groups to itself. */
export const MOST_ENTRANTS = 8;

/** m. As far as anything can be from the origin. */
const place = within(-200_000, 200_000);
export const spawnSchema = v.object({ x: place, z: place, heading: within(-1000, 1000) });

/** Every order but a join, whose machine is checked as a file's is. */
export const simpleOrderSchema = v.variant("type", [
  // "takeSeat" changes nothing in the world: it marks the machine that the player is in, for a replay's camera.
  v.object({ type: v.picklist(["upright", "repair", "walk", "leave", "takeSeat", "clearProps"]) }),
  v.object({ type: v.literal("damage"), on: v.boolean() }),
  v.object({ type: v.literal("gravity"), value: within(...GRAVITY_RANGE) }),
  v.object({
    type: v.literal("drop"),
    kind: v.picklist(["sphere", "cube", "barrel"]),
    count: v.pipe(within(1, 1000), v.integer()),
    at: v.object({ x: place, y: place, z: place }),
  }),
]);

/** Sets a machine down at the free place nearest to `near`, or else to the spawn, in place of any that the entrant had. */
export interface JoinOrder {
  type: "join";
  machine: Blueprint;
  near?: Spawn;
}

/** Something that happens once, at the start of a tick. */
export type Order = v.InferOutput<typeof simpleOrderSchema> | JoinOrder;

/** All that one entrant asks for in one tick. */
export interface EntrantInput {
  actions: Readonly<Record<string, number>>;
  orders?: readonly Order[];
}

/** All that reaches the simulation from outside in one tick, by entrant number. One with no input asks for nothing. */
export type TickInput = readonly (EntrantInput | undefined)[];

export const NO_INPUT: EntrantInput = { actions: {} };
/** What a machine with nobody at its controls is asked. */
export const PARKED: EntrantInput = { actions: { brake: 1 } };

/** Where one entrant's input comes from: keys, a replay, a computer driver or the network. */
export interface InputSource {
  /** Asked once for each tick that is run. */
  inputAt(tick: number): EntrantInput;
}

export function gatherInput(sources: readonly (InputSource | undefined)[], tick: number): TickInput {
  return Array.from(sources, (source) => source?.inputAt(tick));
}
