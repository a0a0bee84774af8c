import { InputError } from "../checks/validate.js";
import { PARKED, MOST_ENTRANTS, type EntrantInput, type TickInput } from "../recording/tick-input.js";
import { MAX_TICKS_PER_FRAME, TICK_RATE } from "../sim/tick-clock.js";
import { areSame, packActions, unpackActions, type Entry, type LoggedOrder, type Wish } from "./entries.js";
import type { LogPart } from "./messages.js";
import { TICK_BUDGET, type Runner, type Watcher } from "./runner.js";
import { CHECK_TICKS, type World } from "./world.js";

/** Ticks ahead that a guest can ask for, and the wishes that can wait for them. */
const [FURTHEST_WISH, MOST_WAITING] = [TICK_RATE, 500];
/** Entries that are kept from before the last checkpoint, for guests who have yet to get them. */
const SPARE_ENTRIES = 2000;

/** The host's run of a world. It gives each input a tick, writes the log, and waits for nobody. */
export class Sequencer implements Runner {
  clock: number;
  /** The last tick that was hashed, as a late or drifted guest is given it, and the number of entries before it. */
  checkpoint!: ReturnType<World["checkpoint"]> & { from: number };
  private entries: Entry[] = [];
  /** The number of entries that came before those. */
  private forgotten = 0;
  private readonly waiting = Array.from({ length: MOST_ENTRANTS }, (): Wish[] => []);
  private updatedAt: number;

  /** `delay` is the ticks until it begins. `now` is in ms. */
  constructor(
    readonly world: World,
    private readonly now: () => number,
    delay = 0,
  ) {
    this.clock = world.timeline.tick - delay;
    this.updatedAt = now();
    this.check();
  }

  get length(): number {
    return this.forgotten + this.entries.length;
  }

  logFrom(wanted: number): LogPart {
    const from = Math.max(wanted, this.forgotten);
    const { tick } = this.world.timeline;
    const entries = this.entries.slice(from - this.forgotten);
    return { from, entries, tick: this.clock < 0 ? this.clock : tick, hash: this.checkpoint.hash };
  }

  /** The numbers of those that a guest needs, to go on from the checkpoint. */
  machinesSinceCheckpoint(): number[] {
    const orders = [
      ...this.logFrom(this.checkpoint.from).entries.flatMap(([, , , , ...given]) => given),
      ...this.waiting.flat().flatMap(([, , , ...given]) => given),
    ];
    const joining = orders.flatMap((order) => (order.type === "join" ? order.machine : []));
    return [...new Set([...this.checkpoint.write().machines, ...joining])].filter(
      (number): number is number => number !== null && this.world.machines.has(number),
    );
  }

  give(seat: number, { actions, orders = [] }: EntrantInput): void {
    const packed = packActions(actions);
    const last = this.waiting[seat].at(-1);
    const held = last ? unpackActions(last[2]) : this.world.held[seat];
    if (orders.length === 0 && areSame(unpackActions(packed), held)) return;
    // Frames can come faster than ticks, and no ticks come before a round.
    if (last?.length === 3 && this.waiting[seat].length > 1) this.waiting[seat].pop();
    this.waiting[seat].push([0, 0, packed, ...orders.filter((order) => order.type !== "join")]);
  }

  /** One that is late gets the next tick. No two of a seat get the same, so a tap is never lost. */
  take(seat: number, [tick, ...rest]: Wish): void {
    if (this.waiting[seat].length >= MOST_WAITING) throw new InputError("It sent too much input.");
    this.waiting[seat].push([Math.min(tick, this.world.timeline.tick + FURTHEST_WISH), ...rest]);
  }

  /** Has a seat hold its brake, after whatever it was still to do. */
  park(seat: number, ...orders: LoggedOrder[]): void {
    this.waiting[seat].push([0, 0, packActions(PARKED.actions), ...orders]);
  }

  /** What a seat is still to do no longer answers any wish of its player's, who counts afresh. */
  disown(seat: number): void {
    this.waiting[seat] = this.waiting[seat].map(([, , ...rest]) => [0, 0, ...rest]);
  }

  /** Runs the ticks that are due. `computer` gives the input of the seats that no player is in. */
  update(watcher: Watcher, computer: (tick: number) => TickInput, isOver: boolean): void {
    const { timeline } = this.world;
    const start = this.now();
    const passed = Math.min(((start - this.updatedAt) * TICK_RATE) / 1000, MAX_TICKS_PER_FRAME);
    this.updatedAt = start;
    if (isOver) return;
    this.clock += passed;
    for (let isLast = false; !isLast && timeline.tick + 1 <= this.clock;) {
      isLast = timeline.tick + 2 > this.clock || this.now() > start + TICK_BUDGET;
      if (isLast) watcher.beforeLastTick();
      watcher.hear(timeline.play(this.world.read(this.write(timeline.tick, computer(timeline.tick)))));
      if (timeline.tick % CHECK_TICKS === 0) this.check();
    }
    // A host that cannot keep up lets the time go, and its guests' clocks follow.
    if (this.clock >= timeline.tick + 1) this.clock = timeline.tick;
  }

  private write(tick: number, computer: TickInput): Entry[] {
    const written = this.waiting.flatMap((waiting, seat): Entry[] => {
      const driven = computer[seat];
      if (driven) this.give(seat, driven);
      if (!(waiting[0]?.[0] <= tick)) return [];
      const [, ...rest] = waiting.shift()!;
      return [[tick, seat, ...rest]];
    });
    this.entries.push(...written);
    return written;
  }

  private check(): void {
    this.checkpoint = { ...this.world.checkpoint(), from: this.length };
    const stale = Math.max(this.entries.length - SPARE_ENTRIES, 0);
    this.entries = this.entries.slice(stale);
    this.forgotten += stale;
  }
}
