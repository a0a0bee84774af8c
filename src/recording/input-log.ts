import { EntrantLog } from "./entrant-log.js";
import { gatherInput, NO_INPUT, type TickInput } from "./tick-input.js";

/** Every tick's input of a run. */
export class InputLog {
  constructor(
    public ticks = 0,
    /** By entrant number. */
    readonly entrants: EntrantLog[] = [new EntrantLog()],
  ) {}

  /** From a copy that has lost its class, as one does on its way to a worker. */
  static from({ ticks, entrants }: Pick<InputLog, "ticks" | "entrants">): InputLog {
    return new InputLog(
      ticks,
      entrants.map(({ actions, orders }) => new EntrantLog(actions, orders)),
    );
  }

  append(input: TickInput): void {
    while (this.entrants.length < input.length) this.entrants.push(new EntrantLog());
    this.entrants.forEach((log, entrant) => log.append(this.ticks, input[entrant] ?? NO_INPUT));
    this.ticks++;
  }

  inputAt(tick: number): TickInput {
    return gatherInput(this.entrants, tick);
  }

  /** The entrant whose seat the player was in when a tick began. */
  seatAt(tick: number): number {
    const takenAt = this.entrants.map((log) => log.lastOrderBefore(tick, "takeSeat")?.[0] ?? -1);
    return takenAt.indexOf(Math.max(...takenAt));
  }

  /** Ends sooner. It costs only what it cuts, where `upTo` costs all that it keeps. */
  cutAt(ticks: number): void {
    this.ticks = ticks;
    for (const log of this.entrants) log.cutAt(ticks);
  }

  /** A copy that ends sooner. Entrants that had given no input by then are left off its end. */
  upTo(ticks: number): InputLog {
    const entrants = this.entrants.map((log) => log.upTo(ticks));
    const last = entrants.findLastIndex(({ actions, orders }) => actions.length + orders.length > 0);
    return new InputLog(ticks, entrants.slice(0, Math.max(last, 0) + 1));
  }
}
