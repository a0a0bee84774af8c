import { TICK_RATE } from "../sim/tick-clock.js";

const TICKS_PER_MS = TICK_RATE / 1000;
/** Ticks of error past which the estimate jumps, and the share of a smaller one that each packet takes out. */
const [JUMP, EASE] = [36, 0.06];
/** Ticks. The least and the most that is allowed for a packet to be slower than usual. */
const MARGIN = { least: 1, most: 12 };

/** A guest's estimate of the tick that the host will be at when an input that is sent now reaches it. */
export class HostClock {
  /** ms, lately. */
  roundTrip = 0;
  /** The estimate, less the guest's own time in ticks. */
  private offset?: number;
  private jitter = 0;

  /** The host was at `tick` when it answered what was sent at `sentAt`. With no answer yet, the trip is as before. */
  observe(tick: number, sentAt: number | null, now: number): void {
    const trip = sentAt === null ? this.roundTrip : Math.min(Math.max(now - sentAt, 0), 2000);
    const isFirst = this.roundTrip === 0;
    this.roundTrip += (isFirst ? 1 : EASE) * (trip - this.roundTrip);
    const sample = tick + (trip - now) * TICKS_PER_MS;
    const error = sample - (this.offset ?? sample);
    if (isFirst || Math.abs(error) > JUMP) this.offset = sample;
    else {
      this.offset = sample - (1 - EASE) * error;
      this.jitter += EASE * (Math.abs(error) - this.jitter);
    }
  }

  /** The host's clock may have been set back, for a new world. */
  restart(tick: number, now: number): void {
    this.offset = undefined;
    this.observe(tick, null, now);
  }

  arrivalAt(now: number): number {
    return now * TICKS_PER_MS + (this.offset ?? -Infinity) + Math.min(MARGIN.least + this.jitter, MARGIN.most);
  }
}
