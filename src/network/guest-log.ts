import { InputError } from "../checks/validate.js";
import type { TickInput } from "../recording/tick-input.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import type { Entry } from "./entries.js";
import type { LogPart } from "./messages.js";
import type { World } from "./world.js";

/** Ticks that are read ahead of the world. A guest further behind than this asks for a snapshot. */
export const LONGEST_BACKLOG = 6 * TICK_RATE;
const MOST_UNREAD = 50_000;

/** A guest's copy of the host's log, turned into each tick's input as far as it is whole. */
export class GuestLog {
  /** The number of entries that have arrived. */
  has: number;
  /** Every tick before this has its input. */
  confirmed: number;
  /** The host's tick. Before it the log is whole, but may name a machine that is still on its way. */
  promised: number;
  private unread: Entry[] = [];
  private readonly inputs = new Map<number, TickInput>();

  constructor(
    private readonly world: World,
    from: number,
  ) {
    this.has = from;
    this.confirmed = this.promised = world.timeline.tick;
  }

  /** A part that leaves a gap is ignored: the host says it again. */
  receive({ from, entries, tick }: LogPart): void {
    if (from > this.has) return;
    for (const entry of entries.slice(this.has - from)) {
      if (entry[0] < Math.max(this.promised, this.unread.at(-1)?.[0] ?? 0) || entry[0] >= tick)
        throw new InputError("The log is out of order.");
      this.unread.push(entry);
      this.has++;
    }
    if (this.unread.length > MOST_UNREAD) throw new InputError("The log is too long.");
    this.promised = Math.max(this.promised, Math.floor(tick));
  }

  /** Confirms the next tick if it can, and returns its entries. */
  confirmNext(): readonly Entry[] | undefined {
    const { confirmed, unread, world } = this;
    if (confirmed >= Math.min(this.promised, world.timeline.tick + LONGEST_BACKLOG)) return undefined;
    const later = unread.findIndex(([tick]) => tick > confirmed);
    const entries = unread.slice(0, later < 0 ? unread.length : later);
    if (!entries.every((entry) => world.canRead(entry))) return undefined;
    unread.splice(0, entries.length);
    this.inputs.set(this.confirmed++, world.read(entries));
    return entries;
  }

  inputAt(tick: number): TickInput {
    return this.inputs.get(tick)!;
  }

  forgetBefore(tick: number): void {
    for (const each of this.inputs.keys()) {
      if (each >= tick) return;
      this.inputs.delete(each);
    }
  }
}
