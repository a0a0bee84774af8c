import type { EntrantInput, InputSource, Order } from "./tick-input.js";

type Actions = EntrantInput["actions"];

/** One entrant's input through a run, stored only where it changes. */
export class EntrantLog implements InputSource {
  constructor(
    readonly actions: [tick: number, actions: Actions][] = [],
    readonly orders: [tick: number, order: Order][] = [],
  ) {}

  /** Ticks must come in order. */
  append(tick: number, { actions, orders = [] }: EntrantInput): void {
    const last = this.actions.at(-1)?.[1] ?? {};
    if (last !== actions && (asksMore(actions, last) || asksMore(last, actions))) {
      const held = Object.entries(actions).filter(([, value]) => value !== 0);
      this.actions.push([tick, Object.fromEntries(held.sort(([a], [b]) => (a < b ? -1 : 1)))]);
    }
    for (const order of orders) this.orders.push([tick, order]);
  }

  inputAt(tick: number): EntrantInput {
    const orders = this.orders.slice(countBefore(this.orders, tick), countBefore(this.orders, tick + 1));
    return {
      actions: this.actions[countBefore(this.actions, tick + 1) - 1]?.[1] ?? {},
      orders: orders.map(([, order]) => order),
    };
  }

  /** The last order of some types that had been carried out when a tick began, and the tick that it was given in. */
  lastOrderBefore(tick: number, ...types: Order["type"][]): [tick: number, order: Order] | undefined {
    return this.orders.findLast(([at, { type }]) => at < tick && types.includes(type));
  }

  cutAt(ticks: number): void {
    for (const entries of [this.actions, this.orders]) entries.length = countBefore(entries, ticks);
  }

  upTo(ticks: number): EntrantLog {
    return new EntrantLog(
      this.actions.slice(0, countBefore(this.actions, ticks)),
      this.orders.slice(0, countBefore(this.orders, ticks)),
    );
  }
}

function asksMore(actions: Actions, than: Actions): boolean {
  return Object.keys(actions).some((name) => actions[name] !== (than[name] ?? 0));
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
