import { InputError, messageOf } from "../checks/validate.js";
import type { Field, FieldState } from "../drivers/field.js";
import type { EntrantInput } from "../recording/tick-input.js";
import type { SimulationEvent } from "../sim/events.js";
import { emptyFrame } from "../sim/frame.js";
import { sampleOf, type Sample } from "../sim/sample.js";
import type { Present } from "../sim/simulator.js";
import type { Terrain } from "../terrain/terrain.js";

type EventName = SimulationEvent["type"];
type Actions = Readonly<Record<string, number | boolean | undefined>>;

const EVENT_NAMES = Object.keys({
  collisionEnter: true,
  collisionExit: true,
  sensorEnter: true,
  sensorExit: true,
  contactForce: true,
  sleep: true,
  wake: true,
  splash: true,
  shot: true,
  clunk: true,
  broke: true,
  shattered: true,
  explosion: true,
  joined: true,
  left: true,
  broughtBack: true,
  refused: true,
  progress: true,
  triggered: true,
  scored: true,
  lap: true,
  finished: true,
} satisfies Record<EventName, true>);

function readActions(actions: Actions): EntrantInput["actions"] {
  if (typeof actions !== "object" || actions === null || Array.isArray(actions) || actions instanceof Map)
    throw new InputError("The actions must be a plain object, such as { throttle: 1 }");
  const entries = Object.entries(actions).map(([name, given = 0]) => {
    const value = typeof given === "boolean" ? Number(given) : given;
    if (typeof value === "number" && Math.abs(value) <= 1) return [name, value] as const;
    const shown = typeof given === "string" ? `"${given}"` : String(given);
    throw new InputError(`The action "${name}" must be a number from -1 to 1, true or false, not ${shown}`);
  });
  return Object.fromEntries(entries);
}

/** The game with no screen, as a program holds it. */
export class HeadlessGame {
  private readonly frame = emptyFrame();
  private readonly listeners = new Set<{ name: EventName; hear: (event: SimulationEvent) => void }>();
  /** Why it can do no more. */
  private ended?: string;
  private disposed = false;

  /** @internal */
  constructor(
    private readonly present: Present,
    private readonly terrain: Terrain,
    private readonly field: Field,
  ) {}

  /**
   * Runs one tick of 1/120 s with these actions held on the first machine, unless the computer drives it, and then tells
   * the listeners.
   */
  step(actions: Actions = {}): void {
    this.checkRunning();
    for (const event of this.play(readActions(actions))) {
      // A copy, because an event shares its parts with the simulation.
      for (const { name, hear } of [...this.listeners]) if (name === event.type) hear(structuredClone(event));
    }
  }

  sample(): Sample {
    this.checkRunning();
    const { entrants, tick } = this.present.writeFrame(this.frame);
    return sampleOf(entrants[0]!, tick, this.terrain);
  }

  /** Returns the way to stop listening. */
  on<Name extends EventName>(event: Name, listener: (event: SimulationEvent & { type: Name }) => void): () => void {
    this.checkRunning();
    if (!EVENT_NAMES.includes(event))
      throw new InputError(`Unknown event "${String(event)}". The events are: ${EVENT_NAMES.join(", ")}`);
    if (typeof listener !== "function") throw new InputError(`The listener for "${event}" must be a function`);
    const entry = { name: event, hear: listener as (event: SimulationEvent) => void };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  /** A digest of all that can affect a later tick. */
  hash(): string {
    this.checkRunning();
    return this.present.hash();
  }

  snapshot(): Uint8Array {
    this.checkRunning();
    return this.present.snapshot(this.field.save());
  }

  /** Takes up a snapshot of any simulation on the same level and terrain, with the machines that were in it. */
  restore(bytes: Uint8Array): void {
    this.checkRunning();
    if (!(bytes instanceof Uint8Array)) throw new InputError("A snapshot must be the Uint8Array that snapshot() gave");
    this.field.load(this.present.restore(bytes) as FieldState);
  }

  /** Frees the physics' memory, which garbage collection does not. */
  dispose(): void {
    if (!this.disposed) this.present.dispose();
    this.disposed = true;
    this.listeners.clear();
  }

  private play(actions: EntrantInput["actions"]): readonly SimulationEvent[] {
    try {
      const { present, field, frame } = this;
      const [first = { actions }, ...others] = field.inputAt(present.tick, () => present.writeFrame(frame));
      return present.play([first, ...others]);
    } catch (fault) {
      // Half a tick has been run, so nothing that followed could be trusted.
      this.ended = messageOf(fault);
      throw fault;
    }
  }

  private checkRunning(): void {
    if (this.disposed) throw new InputError("The simulation has been disposed of");
    if (this.ended !== undefined) throw new InputError(`The simulation ended in a fault: ${this.ended}`);
  }
}
