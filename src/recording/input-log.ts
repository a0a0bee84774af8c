import { POSE_TICKS } from "./pose-track.js";
import type { Order, TickInput } from "./tick-input.js";

/** Every tick's input, stored only where it changes. */
export class InputLog {
  ticks = 0;
  actions: [tick: number, actions: TickInput["actions"]][] = [];
  orders: [tick: number, order: Order][] = [];

  static from({ ticks, actions, orders }: Pick<InputLog, "ticks" | "actions" | "orders">): InputLog {
    return Object.assign(new InputLog(), { ticks, actions, orders });
  }

  get trackLength(): number {
    return Math.floor(this.ticks / POSE_TICKS) + 1;
  }

  append({ actions, orders = [] }: TickInput): void {
    const last = this.actions.at(-1)?.[1] ?? {};
    const differs = (a: typeof last, b: typeof last): boolean =>
      Object.keys(a).some((name) => a[name] !== (b[name] ?? 0));
    if (last !== actions && (differs(actions, last) || differs(last, actions))) {
      const held = Object.entries(actions).filter(([, value]) => value !== 0);
      this.actions.push([this.ticks, Object.fromEntries(held.sort(([a], [b]) => (a < b ? -1 : 1)))]);
    }
    for (const order of orders) this.orders.push([this.ticks, order]);
    this.ticks++;
  }

  inputAt(tick: number): TickInput {
    const orders = this.orders.slice(countBefore(this.orders, tick), countBefore(this.orders, tick + 1));
    return {
      actions: this.actions[countBefore(this.actions, tick + 1) - 1]?.[1] ?? {},
      orders: orders.map(([, order]) => order),
    };
  }

  upTo(ticks: number): InputLog {
    return InputLog.from({
      ticks,
      actions: this.actions.slice(0, countBefore(this.actions, ticks)),
      orders: this.orders.slice(0, countBefore(this.orders, ticks)),
    });
  }

  truncate(ticks: number): void {
    Object.assign(this, this.upTo(ticks));
  }
}

/** By binary search, in entries that are in order. */
function countBefore(entries: [number, unknown][], tick: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle][0] < tick) low = middle + 1;
    else high = middle;
  }
  return low;
}
