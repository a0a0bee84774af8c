import type { EntrantInput, Order, TickInput } from "../recording/tick-input.js";
import type { Snapshot } from "../sim/simulator.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { Echoes } from "./echoes.js";
import { areSame, isOwnOrder, packActions, unpackActions, type Wish } from "./entries.js";
import { GuestLog, LONGEST_BACKLOG } from "./guest-log.js";
import type { HostClock } from "./host-clock.js";
import type { LogPart, Message } from "./messages.js";
import { TICK_BUDGET, UNWATCHED, type Runner, type Watcher } from "./runner.js";
import { CHECK_TICKS, type World } from "./world.js";

/** Ticks by which the player's own input is put off. Each spares a tick of every rollback. */
const INPUT_DELAY = 1;
/** Ticks between rollbacks, at the closest. A guess that stands for this long is out by centimetres. */
const ROLLBACK_GAP = 10;
/** Ticks between the snapshots of guesses, which spare a long rollback after a quiet spell. */
const MARK_GAP = 30;
/** Ticks that it runs ahead of the log, at the most. */
const FURTHEST_GUESS = 60;
/** The share of the device's time that ticks may take, and what a restore and a snapshot cost in ticks. */
const [LOAD, ROLLBACK_COST] = [0.55, 3];
/** Ticks between two wishes that differ only by how far a stick is pushed. */
const STICK_GAP = 4;

const isSameInput = (one: TickInput, other: TickInput): boolean =>
  one.every(
    (input, seat) =>
      areSame(input!.actions, other[seat]!.actions) &&
      String(input!.orders?.map(({ type }) => type) ?? "") ===
        String(other[seat]!.orders?.map(({ type }) => type) ?? ""),
  );

/** A guest's run of a world. It runs ahead of the host's log on guesses, and rolls back where they were wrong. */
export class Predictor implements Runner {
  clock: number;
  readonly log: GuestLog;
  /** The player's inputs that have yet to show in the log. */
  wishes: Wish[] = [];
  /** A hash differed from the host's. */
  hasDrifted = false;
  /** The device cannot afford to run as far ahead as the connection asks, so its player's input shows late. */
  isSlow = false;
  private seat?: number;
  private serial = 0;
  private lastWishAt = -Infinity;
  /** Entries before this tick may have the serials of another epoch. */
  private readonly begunAt: number;
  private readonly guesses = new Map<number, TickInput>();
  private marks: Snapshot[] = [];
  /** The first tick that was run on a wrong guess. */
  private wrongFrom = Infinity;
  private rolledBackAt = -Infinity;
  private readonly hashes = new Map<number, { own?: string; agreed?: string }>();
  private readonly echoes = new Echoes();
  /** Events before this tick are old, to one who has just been given a snapshot. */
  private readonly quietUntil: number;
  /** ms, lately. */
  private tickCost = 0;

  /** The world must be at the welcome's checkpoint. */
  constructor(
    readonly world: World,
    welcome: Message<"welcome">,
    private readonly hostClock: HostClock,
    private readonly now: () => number,
  ) {
    this.clock = world.timeline.tick;
    this.begunAt = this.quietUntil = welcome.tick;
    this.log = new GuestLog(world, welcome.from);
    this.receive(welcome);
  }

  /** Every tick before this one was run on the host's own input. */
  get sound(): number {
    return Math.min(this.log.confirmed, this.wrongFrom, this.world.timeline.tick);
  }

  get isFarBehind(): boolean {
    return this.log.promised > this.world.timeline.tick + LONGEST_BACKLOG;
  }

  receive(part: LogPart): void {
    this.log.receive(part);
    const [tick, agreed] = part.hash;
    const known = this.hashes.get(tick);
    if (known || (tick > this.sound && this.hashes.size < LONGEST_BACKLOG)) this.hashes.set(tick, { ...known, agreed });
  }

  give(seat: number, { actions, orders = [] }: EntrantInput): void {
    this.seat = seat;
    const { timeline, held } = this.world;
    const last = this.wishes.at(-1);
    const [packed, own] = [packActions(actions), orders.filter(isOwnOrder)];
    const [before, after] = [last ? unpackActions(last[2]) : held[seat], unpackActions(packed)];
    const tick = Math.max(Math.floor(this.hostClock.arrivalAt(this.now())), timeline.tick);
    const isStickOnly = Object.keys({ ...before, ...after }).every((name) => before[name] * after[name] > 0);
    if (own.length === 0 && (areSame(before, after) || (isStickOnly && tick < this.lastWishAt + STICK_GAP))) return;
    this.lastWishAt = tick;
    this.wishes.push([tick, ++this.serial, packed, ...own]);
  }

  /** Runs up to the present, or to `end`. One who is not looking needs no guesses. */
  update(watcher: Watcher, isLooking: boolean, end = Infinity): void {
    const { timeline } = this.world;
    this.confirm();
    const { confirmed } = this.log;
    const wanted = this.hostClock.arrivalAt(this.now()) - INPUT_DELAY;
    const affordable = this.affordableLead;
    this.isSlow = isLooking && affordable < Math.min((this.hostClock.roundTrip * TICK_RATE) / 1000, FURTHEST_GUESS);
    this.clock = Math.min(wanted, confirmed + (isLooking ? affordable : 0), end);
    const present = Math.min(timeline.tick, end);
    const target = Math.max(Math.floor(this.clock), present);
    if (timeline.tick > end) this.wrongFrom = Math.min(this.wrongFrom, end);
    const isDue = target >= this.rolledBackAt + ROLLBACK_GAP || target === end;
    if (this.wrongFrom < Infinity && isDue) {
      this.rollBack();
      this.rolledBackAt = target;
    }
    this.runTo(target, present, watcher);
    this.compareHashes();
  }

  /** Goes to the end of the log, with no guess left in the world. */
  settle(): void {
    this.confirm();
    const { confirmed } = this.log;
    if (this.world.timeline.tick > confirmed) this.wrongFrom = Math.min(this.wrongFrom, confirmed);
    if (this.wrongFrom < Infinity) this.rollBack();
    this.runTo(confirmed, confirmed, UNWATCHED);
  }

  private get affordableLead(): number {
    const spare = (LOAD * 1000) / this.tickCost - TICK_RATE;
    const lead = (spare * ROLLBACK_GAP) / TICK_RATE - ROLLBACK_GAP - ROLLBACK_COST;
    return Math.max(Math.min(Math.floor(lead), FURTHEST_GUESS), 0);
  }

  private confirm(): void {
    const { log, guesses } = this;
    for (let entries; (entries = log.confirmNext());) {
      const tick = log.confirmed - 1;
      for (const [, seat, serial] of entries) {
        if (seat === this.seat && tick >= this.begunAt) this.wishes = this.wishes.filter((wish) => wish[1] > serial);
      }
      const guess = guesses.get(tick);
      guesses.delete(tick);
      if (guess && !isSameInput(guess, log.inputAt(tick))) this.wrongFrom = Math.min(this.wrongFrom, tick);
    }
    const { sound } = this;
    const isGuessing = this.world.timeline.tick > sound;
    this.marks = isGuessing ? this.marks.slice(this.marks.findLastIndex(({ tick }) => tick <= sound)) : [];
    log.forgetBefore(this.marks[0]?.tick ?? sound);
  }

  private rollBack(): void {
    this.marks = this.marks.filter(({ tick }) => tick <= this.wrongFrom);
    const mark = this.marks.at(-1)!;
    this.world.timeline.returnTo(mark);
    this.echoes.rollBackTo(mark.tick);
    this.guesses.clear();
    this.wrongFrom = Infinity;
  }

  /** It goes at least as far as `present`, however long that takes, or the picture would step back. */
  private runTo(target: number, present: number, watcher: Watcher): void {
    const { timeline } = this.world;
    const [from, start] = [timeline.tick, this.now()];
    for (let isLast = from >= target; !isLast;) {
      const { tick } = timeline;
      const { confirmed } = this.log;
      isLast = tick + 1 === target || (tick >= present && this.now() > start + TICK_BUDGET);
      if (isLast) watcher.beforeLastTick();
      const sinceMark = tick - (this.marks.at(-1)?.tick ?? -Infinity);
      if (tick === confirmed ? sinceMark > 0 : tick > confirmed && sinceMark >= MARK_GAP)
        this.marks.push(timeline.mark());
      const news = this.echoes.sift(timeline.play(tick < confirmed ? this.log.inputAt(tick) : this.guess(tick)), tick);
      if (tick >= this.quietUntil) watcher.hear(news);
      if (timeline.tick % CHECK_TICKS === 0)
        this.hashes.set(timeline.tick, { ...this.hashes.get(timeline.tick), own: timeline.hash() });
    }
    const ran = timeline.tick - from;
    // A pause for something else must not pass for slow ticks, so it can only creep up.
    const cost = Math.min((this.now() - start) / Math.max(ran, 1), 2 * this.tickCost + 0.1);
    if (ran > 0) this.tickCost += Math.min(ran / 240, 0.1) * (cost - this.tickCost);
  }

  /** Others go on as they were, and the player's wishes get the ticks that the host would give them now. */
  private guess(tick: number): TickInput {
    const input: EntrantInput[] = this.world.held.map((actions) => ({ actions }));
    let at = this.log.confirmed - 1;
    for (const [wanted, , actions, ...orders] of this.wishes) {
      at = Math.max(wanted, at + 1);
      if (at > tick) break;
      input[this.seat!] = { actions: unpackActions(actions), orders: at === tick ? (orders as Order[]) : undefined };
    }
    this.guesses.set(tick, input);
    return input;
  }

  private compareHashes(): void {
    const { sound } = this;
    for (const [tick, { own, agreed }] of this.hashes) {
      const canCompare = tick <= sound && own && agreed;
      if (canCompare && own !== agreed) this.hasDrifted = true;
      if (canCompare || tick < sound - LONGEST_BACKLOG) this.hashes.delete(tick);
    }
  }
}
