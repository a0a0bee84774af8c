import type { EntrantInput } from "../recording/tick-input.js";
import type { Frame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { briefsOf, NERVES, type Brief } from "./brief.js";
import { think } from "./driver.js";
import { freshMemory, lookAt, THINK_TICKS, type Memory } from "./view.js";

/** Plain data. */
export interface FieldState {
  briefs: readonly (Brief | undefined)[];
  next: number;
  memories: Memory[];
}

/** The computer's drivers in one run. They read frames, and give the inputs that players would. */
export class Field {
  private memories: Memory[] = [];
  /** The tick that it expects to be asked about. */
  private next = -THINK_TICKS;
  private held: (EntrantInput | undefined)[] = [];

  /** `briefs` is by entrant number, with none for a machine that the computer does not drive. */
  constructor(
    private readonly stage: Stage,
    private briefs: readonly (Brief | undefined)[] = briefsOf(stage.level.course),
  ) {}

  /**
   * By entrant number. Ask for each tick, or at least each that they think on; `frameOf` gives the present, and is called only when they think. After a
   * jump in time, as by a rewind, they forget what they were doing and look again.
   */
  inputAt(tick: number, frameOf: () => Frame): readonly (EntrantInput | undefined)[] {
    const hasJumped = tick < this.next || tick >= this.next + THINK_TICKS;
    this.next = tick + 1;
    if (hasJumped) this.memories = Array.from(this.briefs, freshMemory);
    if ((!hasJumped && tick % THINK_TICKS !== 0) || !this.briefs.some(Boolean)) return this.held;
    const { stage } = this;
    const frame = frameOf();
    const machines = frame.entrants.flatMap((entrant, number) => (entrant ? lookAt(entrant, number) : []));
    const inputs = Array.from(this.briefs, (brief, number) => {
      const self = machines.find((machine) => machine.number === number);
      if (!brief || !self) return undefined;
      const others = machines.filter((machine) => machine !== self);
      const [time, nerve, memory] = [tick / TICK_RATE, NERVES[brief.skill], this.memories[number]];
      return think({ stage, frame, time, self, others, brief, nerve, memory });
    });
    this.hold();
    return inputs;
  }

  save(): FieldState {
    return structuredClone({ briefs: this.briefs, next: this.next, memories: this.memories });
  }

  load(state: FieldState = { briefs: this.briefs, next: -THINK_TICKS, memories: [] }): void {
    ({ briefs: this.briefs, next: this.next, memories: this.memories } = structuredClone(state));
    this.hold();
  }

  private hold(): void {
    this.held = Array.from(this.briefs, (brief, number) =>
      brief ? { actions: this.memories[number]?.actions ?? {} } : undefined,
    );
  }
}
