// What the host's way of running a world and a guest's have in common.
import type { EntrantInput } from "../recording/tick-input.js";
import type { SimulationEvent } from "../sim/events.js";

/** ms of ticks in one update. Past it the rest wait, and the page still answers. */
export const TICK_BUDGET = 24;

/** Follows the ticks of one update, for a picture that is blended between the last two. */
export interface Watcher {
  beforeLastTick(): void;
  /** Each thing that happens is told once, however often its tick is run. */
  hear(events: readonly SimulationEvent[]): void;
}

export const UNWATCHED: Watcher = { beforeLastTick() {}, hear() {} };

export interface Runner {
  /** In ticks, with the share of the next that has passed. It is below 0 before a round begins. */
  readonly clock: number;
  /** The player's own input, from now on. */
  give(seat: number, input: EntrantInput): void;
}
