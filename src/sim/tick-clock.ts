/** Rapier turns a body at most about 45° a step; 120 Hz lets a 0.4 m wheel reach 37 m/s. */
export const TICK_RATE = 120;
export const TICK_SECONDS = 1 / TICK_RATE;

/** The most ticks that one frame may run. After a stall or a hidden tab the rest of the time is let go. */
export const MAX_TICKS_PER_FRAME = 30;

/** Turns uneven frame times into whole ticks. */
export class TickClock {
  private owed = 0;

  /** Returns the number of ticks that are now due. */
  advance(seconds: number): number {
    // The small term keeps rounding from holding back a tick that is exactly due.
    this.owed += Math.max(seconds, 0) * TICK_RATE;
    const due = Math.floor(this.owed + 1e-6);
    this.owed -= due;
    return Math.min(due, MAX_TICKS_PER_FRAME);
  }

  /** How far the picture should be from the last tick but one to the last, 0…1. */
  get blend(): number {
    return Math.max(this.owed, 0);
  }
}
