import type { TickInput } from "../../recording/tick-input.js";
import type { SimulationEvent } from "../events.js";
import type { Frame } from "../frame.js";
import type { Simulation } from "../world/simulation.js";
import { writeFrame } from "../world/write-frame.js";
import { decodeSnapshot, encodeSnapshot } from "./snapshot.js";

/** A simulation that keeps no past. It cannot be recorded, and in return can take up any snapshot of its stage. */
export class Present {
  constructor(private readonly sim: Simulation) {}

  get tick(): number {
    return this.sim.tick;
  }

  play(input: TickInput): readonly SimulationEvent[] {
    return this.sim.step(input);
  }

  writeFrame(frame: Frame): Frame {
    return writeFrame(this.sim, frame, []);
  }

  hash(): string {
    return this.sim.hash();
  }

  /** `beside` is plain data of the caller's own, which `restore` gives back. */
  snapshot(beside?: unknown): Uint8Array {
    return encodeSnapshot({ ...this.sim.snapshot(), beside });
  }

  /** Throws an InputError, and changes nothing, for bytes that are not a snapshot of this stage. */
  restore(bytes: Uint8Array): unknown {
    const snapshot = decodeSnapshot(bytes);
    this.sim.restore(snapshot);
    return snapshot.beside;
  }

  dispose(): void {
    this.sim.dispose();
  }
}
