import type { TickInput } from "../../recording/tick-input.js";
import type { SimulationEvent } from "../events.js";
import type { Frame } from "../frame.js";
import type { Simulation } from "../world/simulation.js";
import { writeFrame } from "../world/write-frame.js";
import { decodeSnapshot, encodeSnapshot } from "./snapshot.js";

/** A simulation that keeps no past. It cannot be recorded, and in return can take up any snapshot of its stage. */
export class Present {
  constructor(private readonly sim: Simulation) {}

  play(input: TickInput): readonly SimulationEvent[] {
    return this.sim.step(input);
  }

  writeFrame(frame: Frame): Frame {
    return writeFrame(this.sim, frame, []);
  }

  hash(): string {
    return this.sim.hash();
  }

  snapshot(): Uint8Array {
    return encodeSnapshot(this.sim.snapshot());
  }

  /** Throws an InputError, and changes nothing, for bytes that are not a snapshot of this stage. */
  restore(bytes: Uint8Array): void {
    this.sim.restore(decodeSnapshot(bytes));
  }

  dispose(): void {
    this.sim.dispose();
  }
}
