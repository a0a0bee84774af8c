import { deflateSync, inflateSync } from "fflate";
import { InputError } from "../checks/validate.js";
import type { Supplies } from "../files/machine-file.js";
import { restoreAs } from "../files/restore.js";
import { blueprintOf, type Blueprint } from "../machine/blueprint.js";
import { ageOf } from "../recording/run.js";
import { MOST_ENTRANTS, type Order, type TickInput } from "../recording/tick-input.js";
import type { Simulator, Snapshot, Timeline } from "../sim/simulator.js";
import { stageOfRun, type Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { packActions, unpackActions, type Actions, type Entry, type LoggedOrder } from "./entries.js";
import type { Kind } from "./lobby.js";
import type { Checkpoint } from "./messages.js";

/** Hashes are compared at each multiple of this. */
export const CHECK_TICKS = TICK_RATE;
/** Bytes, once inflated. */
const LARGEST_SNAPSHOT = 64 * 1024 * 1024;
/** Machines that are kept beyond those in the world, since a log or a snapshot on its way may name them. */
const SPARE_MACHINES = 40;
const STARTER = -1;

export interface WorldNeeds {
  simulator: Simulator;
  supplies: Supplies;
}

/** A world that another version of the game made. */
export class VersionError extends InputError {}

/** A machine's file, and what the one restore path made of it. */
export interface Checked {
  text: string;
  blueprint: Blueprint;
}

export function checkOffer(text: string, { simulator, supplies }: WorldNeeds, blockLimit: number): Checked {
  const { machine } = restoreAs("machine", text, supplies);
  const { size } = machine.graph;
  if (size === 0) throw new InputError("The machine has no blocks.");
  if (size > blockLimit) throw new InputError(`This room allows ${blockLimit} blocks, and the machine has ${size}.`);
  const blueprint = blueprintOf(machine);
  simulator.factsOf(blueprint);
  return { text, blueprint };
}

/** A room's simulation, with what its log has come to: the machines that it names, and what each seat holds. */
export class World {
  readonly timeline: Timeline;
  readonly starters: readonly Blueprint[];
  readonly machines = new Map<number, Checked>();
  /** By seat, after the last tick that `read` was asked for. */
  held: readonly Actions[] = Array.from({ length: MOST_ENTRANTS }, () => ({}));

  /** `text` is a replay of no length. The host reads it back too, so that all begin from the same. */
  constructor(
    readonly kind: Kind,
    readonly text: string,
    { simulator, supplies }: WorldNeeds,
    previous?: Stage,
  ) {
    const { run } = restoreAs("replay", text, supplies);
    if (ageOf(run) !== "current") throw new VersionError("The world is from another version of the game.");
    if (run.log.ticks > 0) throw new InputError("The world has begun already.");
    this.starters = run.starters;
    this.timeline = simulator.reopen(run, "none", stageOfRun(run, previous));
  }

  get stage(): Stage {
    return this.timeline.stage;
  }

  /** Whether the machines that an entry names have arrived. */
  canRead([, , , , ...orders]: Entry): boolean {
    return orders.every((order) => order.type !== "join" || this.machines.has(order.machine));
  }

  /** The next tick's input, from its entries. */
  read(entries: readonly Entry[]): TickInput {
    const held = [...this.held];
    const orders: Order[][] = [];
    for (const [, seat, , actions, ...given] of entries) {
      held[seat] = unpackActions(actions);
      if (given.length > 0) orders[seat] = [...(orders[seat] ?? []), ...given.map((order) => this.orderOf(order))];
    }
    this.held = held;
    return held.map((actions, seat) => ({ actions, orders: orders[seat] }));
  }

  /** Forgets the oldest machines that nobody is in. */
  keep(number: number, machine: Checked): void {
    this.machines.set(number, machine);
    if (this.machines.size <= SPARE_MACHINES + MOST_ENTRANTS) return;
    const inUse = this.numbersIn(this.timeline.mark());
    this.machines.delete([...this.machines.keys()].find((each) => !inUse.includes(each))!);
  }

  /** Deflating waits for the first peer that needs it. */
  checkpoint(): { hash: Checkpoint["hash"]; write(): Checkpoint } {
    const { timeline, held } = this;
    const snapshot = timeline.mark();
    const hash: Checkpoint["hash"] = [timeline.tick, timeline.hash()];
    let made: Checkpoint | undefined;
    const deflate = (bytes: Uint8Array): Checkpoint["snapshot"] => ({
      bytes: deflateSync(bytes, { level: 1 }),
      size: bytes.length,
    });
    const make = (): Checkpoint => ({
      hash,
      snapshot: deflate(timeline.pack(snapshot)),
      machines: this.numbersIn(snapshot),
      held: held.map(packActions),
    });
    return { hash, write: () => (made ??= make()) };
  }

  /** `hasLog` says that the inputs which it ran before that tick were the host's. Throws unless the hash agrees. */
  adopt({ hash: [tick, hash], snapshot, machines, held }: Checkpoint, hasLog: boolean): void {
    const { timeline } = this;
    if (snapshot.size > LARGEST_SNAPSHOT) throw new InputError("The snapshot is too large.");
    const blueprints = machines.map((number, seat) =>
      number === STARTER ? this.starters[seat] : this.machines.get(number ?? STARTER)?.blueprint,
    );
    timeline.adopt(inflateSync(snapshot.bytes, { out: new Uint8Array(snapshot.size) }), blueprints, hasLog);
    if (timeline.tick !== tick || timeline.hash() !== hash)
      throw new InputError("The snapshot does not have the agreed hash.");
    this.held = this.held.map((_, seat) => unpackActions(held[seat] ?? []));
  }

  private numbersIn({ state }: Snapshot): (number | null)[] {
    const known = [...this.machines];
    return state.entrants.map(
      (entrant) => entrant && (known.find(([, { blueprint }]) => blueprint === entrant.blueprint)?.[0] ?? STARTER),
    );
  }

  private orderOf(order: LoggedOrder): Order {
    return order.type === "join" ? { ...order, machine: this.machines.get(order.machine)!.blueprint } : order;
  }
}
