import { messageOf } from "../checks/validate.js";

/** ms. A browser that means to give a lost context back does so within a second or two. */
const CONTEXT_PATIENCE = 5000;
/** ms. A fault that passes sooner is a stutter, and goes only to the console. */
const FAULT_PATIENCE = 1000;
/** ms. A longer gap between frames is a hidden tab, whose context is not given back until it shows. */
const LONGEST_GAP = 250;

interface Needs {
  isContextLost(): boolean;
  /** Called when the reason for a frozen picture changes; with none when it moves again. */
  show(reason: string | undefined): void;
  log(fault: unknown): void;
}

/** Runs each frame, and notices when the picture has stopped for good. */
export class FreezeWatch {
  private lastFrameAt?: number;
  private lostFor = 0;
  private failingFor = 0;
  /** What the last frame threw. */
  private fault?: string;
  private reason?: string;

  constructor(private readonly needs: Needs) {}

  run(now: number, frame: () => void): void {
    const gap = Math.min(now - (this.lastFrameAt ?? now), LONGEST_GAP);
    this.lastFrameAt = now;
    try {
      frame();
      this.fault = undefined;
    } catch (fault) {
      if (this.fault === undefined) this.needs.log(fault);
      this.fault = messageOf(fault);
    }
    this.failingFor = this.fault === undefined ? 0 : this.failingFor + gap;
    this.lostFor = this.needs.isContextLost() ? this.lostFor + gap : 0;

    const reason = this.findReason();
    if (reason !== this.reason) this.needs.show(reason);
    this.reason = reason;
  }

  private findReason(): string | undefined {
    if (this.lostFor > CONTEXT_PATIENCE) return "The browser has taken the graphics away, and has not given them back.";
    if (this.failingFor > FAULT_PATIENCE) return `A fault has stopped the picture. (${this.fault})`;
    return undefined;
  }
}
