const KEPT = 600;

export const PHASES = ["before", "in", "after"] as const;

/** How long the last five seconds of ticks took: before, in and after the physics step. */
export class TickTimes {
  private readonly times = PHASES.map(() => new Float32Array(KEPT));
  private count = 0;

  /** ms */
  record(...phases: [number, number, number]): void {
    for (const [phase, time] of phases.entries()) this.times[phase][this.count % KEPT] = time;
    this.count++;
  }

  /** The median and the 90th and 99th percentiles. */
  percentiles(phase: (typeof PHASES)[number]): number[] {
    const sorted = this.times[PHASES.indexOf(phase)].slice(0, this.count).sort();
    return [0.5, 0.9, 0.99].map((share) => sorted[Math.ceil(share * sorted.length) - 1] ?? 0);
  }
}
