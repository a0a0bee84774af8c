import { messageOf } from "../checks/validate.js";

export interface Toast {
  text: string;
  tone: "plain" | "error";
  action?: { label: string; run(): void };
  /** It stays until it is answered or dismissed. */
  lasting?: boolean;
}

export interface Remark {
  text: string;
  at: { x: number; y: number };
}

/** ms that a refused click's reason stays beside the pointer. */
const REFUSAL_TIME = 1600;

/** What the game has to say to the player. The interface shows it. */
export class Notices {
  /** Not yet shown. */
  readonly toasts: Toast[] = [];
  private explanation?: Remark;
  private refusal?: Remark;
  private refusedAt = 0;

  say(text: string, action?: Toast["action"]): void {
    this.toasts.push({ text, tone: "plain", action });
  }

  /** For what is said only once, and must not be missed. */
  insist(text: string, action?: Toast["action"]): void {
    this.toasts.push({ text, tone: "plain", action, lasting: true });
  }

  report(fault: unknown, action?: Toast["action"]): void {
    this.toasts.push({ text: messageOf(fault), tone: "error", action });
  }

  /** Runs something that bad input can fail, and reports the failure. */
  async attempt(task: () => unknown): Promise<void> {
    try {
      await task();
    } catch (fault) {
      this.report(fault);
    }
  }

  /** Says, for as long as it holds, why a click here would be refused. */
  explain(remark?: Remark): void {
    this.explanation = remark;
  }

  refuse(remark: Remark): void {
    this.refusal = remark;
    this.refusedAt = performance.now();
  }

  /** Takes back what was said beside the pointer, as the player turns to something else. */
  withdraw(): void {
    this.explanation = this.refusal = undefined;
  }

  get besidePointer(): Remark | undefined {
    return this.explanation ?? (performance.now() - this.refusedAt < REFUSAL_TIME ? this.refusal : undefined);
  }
}
