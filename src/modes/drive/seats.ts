import { signal } from "@preact/signals-core";
import { InputError } from "../../checks/validate.js";
import type { Spawn } from "../../level/level.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { PARKED, MOST_ENTRANTS, type InputSource, type Order, type TickInput } from "../../recording/tick-input.js";
import type { Frame } from "../../sim/frame.js";

/** The machines of a run that the player can drive, and the orders that wait for its next tick. */
export class Seats {
  /** By entrant number, as of the last frame. */
  readonly machines = signal<readonly (Blueprint | undefined)[]>([]);
  private orders: Order[][] = [];
  /** Of the entrant numbers that have been used. */
  private count = 0;

  /** `computer` gives the inputs of the machines that it drives. */
  constructor(
    private readonly player: InputSource,
    private readonly computer: (tick: number) => TickInput,
  ) {}

  order(entrant: number, order: Order): void {
    this.orders[entrant] = [...(this.orders[entrant] ?? []), order];
  }

  setDown(machine: Blueprint, near: Spawn): void {
    const entrant = this.freeNumber;
    if (entrant === undefined) throw new InputError(`A world holds ${MOST_ENTRANTS} machines. Take one away first.`);
    this.order(entrant, { type: "join", machine, near });
  }

  takeAway(entrant: number): void {
    this.order(entrant, { type: "leave" });
  }

  take(entrant: number): void {
    this.order(entrant, { type: "takeSeat" });
  }

  /** The next entrant that is there, going round. */
  after(seat: number): number {
    const next = this.machines.value.findIndex((machine, entrant) => machine && entrant > seat);
    return Math.max(next, 0);
  }

  /** Returns whether a machine has come or gone. */
  follow({ entrants }: Frame): boolean {
    const machines = entrants.map((entrant) => entrant?.facts.blueprint);
    const changed = machines.some((machine, entrant) => machine !== this.machines.value[entrant]);
    if (changed) this.machines.value = machines;
    return changed;
  }

  /** The whole input of a tick in which the player is in `seat`. It uses up the orders. */
  takeInput(tick: number, seat: number): TickInput {
    const { orders } = this;
    const machines = this.machines.value;
    this.count = Math.max(this.count, machines.findLastIndex(Boolean) + 1, orders.length);
    this.orders = [];
    const driven = this.computer(tick);
    return Array.from({ length: this.count }, (_, entrant) => {
      if (driven[entrant]) return driven[entrant];
      const { actions } = entrant === seat ? this.player.inputAt(tick) : PARKED;
      return { actions, orders: orders[entrant] };
    });
  }

  private get freeNumber(): number | undefined {
    const isComing = (entrant: number): boolean => !!this.orders[entrant]?.some(({ type }) => type === "join");
    const free = this.machines.value.findIndex((machine, entrant) => !machine && !isComing(entrant));
    return free < 0 ? undefined : free;
  }
}
