import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { blueprintOf, type Blueprint } from "../../machine/blueprint.js";
import type { TrialReport, Warning } from "../../trial/report.js";
import type { Design } from "./design.js";

/** s with no edit before a trial starts. */
const QUIET = 0.4;
/** s. An outdated trial is ended once it has run this long. A shorter one costs less to finish than a new worker does. */
const PATIENCE = 2;

/** Tries a machine away from the frame loop, and gives up when it is told to stop. Nothing for one that cannot run. */
export type Trier = (machine: Blueprint, stop: AbortSignal) => Promise<TrialReport | undefined>;

/** What the builder is shown of a trial. Its warnings leave out what the plan's diagnostics say already. */
export interface TrialResult extends TrialReport {
  /** The blocks at fault. */
  lit: string[];
}

/** A design between two edits. */
interface Edition {
  design: Design;
  blocks: number;
}

function resultOf(report: TrialReport, { plan }: Design): TrialResult {
  const braced = new Set(plan.diagnostics.flatMap(({ code, blockIds }) => (code === "braced-joint" ? blockIds : [])));
  const isKnown = ({ code, blockIds }: Warning): boolean =>
    code === "jammed-joint" && blockIds.every((id) => braced.has(id));
  return {
    ...report,
    warnings: report.warnings.filter((warning) => !isKnown(warning)),
    lit: report.warnings.flatMap(({ blockIds }) => blockIds),
  };
}

/** Has the machine in hand tried after its edits: one trial at a time, and only ever of the latest. */
export class Trials {
  /** A new object after each edit, since reading the graph follows them. */
  private readonly edition = computed((): Edition => ({
    design: this.design.value,
    blocks: this.design.value.graph.size,
  }));
  private readonly last = signal<{ edition: Edition; result?: TrialResult } | undefined>(undefined);
  /** It stays through edits until the next replaces it, so that the card does not blink. */
  readonly result = computed(() => {
    const { design, blocks } = this.edition.value;
    const last = this.last.value;
    return blocks > 0 && last?.edition.design === design ? last.result : undefined;
  });
  readonly isOutdated = computed(() => this.last.value?.edition !== this.edition.value);
  private seen?: Edition;
  private quietFor = 0;
  private running?: { edition: Edition; seconds: number; stop: AbortController };

  constructor(
    private readonly design: ReadonlySignal<Design>,
    private readonly trier: Trier,
  ) {}

  /** Call on each frame of building. */
  update(dt: number): void {
    const edition = this.edition.value;
    this.quietFor = edition === this.seen ? this.quietFor + dt : 0;
    this.seen = edition;
    const { running } = this;
    if (running) {
      running.seconds += dt;
      if (running.edition !== edition && running.seconds > PATIENCE) this.stop();
    } else if (edition.blocks === 0) {
      if (this.last.value) this.last.value = undefined;
    } else if (this.isOutdated.value && this.quietFor >= QUIET) void this.run(edition);
  }

  /** Ends a trial that is under way, as when driving needs the processor. The next `update` takes it up again. */
  stop(): void {
    this.running?.stop.abort();
  }

  private async run(edition: Edition): Promise<void> {
    const stop = new AbortController();
    this.running = { edition, seconds: 0, stop };
    let report: TrialReport | undefined;
    try {
      report = await this.trier(blueprintOf(edition.design.machine), stop.signal);
    } catch (fault) {
      // The card is only advice, so it goes without a word, and the next edit tries again.
      if (!stop.signal.aborted) console.warn(fault);
    }
    this.running = undefined;
    if (stop.signal.aborted || edition !== this.edition.value) return;
    this.last.value = { edition, result: report && resultOf(report, edition.design) };
  }
}
