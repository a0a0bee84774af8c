/** A token bucket: so much a second, with some saved up for a burst. */
export class Allowance {
  private left: number;
  /** ms */
  private at?: number;

  constructor(
    private readonly perSecond: number,
    private readonly burst: number,
  ) {
    this.left = burst;
  }

  /** Returns whether there was enough. */
  spend(amount: number, now: number): boolean {
    this.left = Math.min(this.left + (this.perSecond * (now - (this.at ?? now))) / 1000, this.burst);
    this.at = now;
    if (amount > this.left) return false;
    this.left -= amount;
    return true;
  }
}
