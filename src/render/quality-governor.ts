import { QUALITY_ORDER, type QualityName } from "./quality.js";

/** s of frames that one verdict rests on. */
const WINDOW = 2;
/** s a frame. Under 42 frames a second is slow; over 55 has room to spare. */
const [SLOW, FAST] = [1 / 42, 1 / 55];
/** The same, as multiples of the time between frames on a screen that is held to fewer. */
const [SLOW_SHARE, FAST_SHARE] = [1.3, 1.08];
/** s. No screen or power saver holds frames further apart than this. */
const SLOWEST_CAP = 1 / 23;
/** Good verdicts in a row before a step up. Each step down doubles it, so the quality does not see-saw. */
const FIRST_PATIENCE = 3;
/** Frames with nothing to draw that tell the screen's own rate. */
const IDLE_FRAMES = 20;

/** The median, which ignores a lone stall. */
const middleOf = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];

/** Picks a quality from the frame rate, where that is the picture's doing. */
export class QualityGovernor {
  private frames: { seconds: number; simulating: number }[] = [];
  private elapsed = 0;
  private idleTimes: number[] = [];
  /** s between the browser's frames at its best. */
  private cap = 0;
  private goodVerdicts = 0;
  private patience = FIRST_PATIENCE;
  /** Where a run of steps down began, and how long frames took there. */
  private fellFrom?: { quality: QualityName; seconds: number };

  constructor(public current: QualityName) {}

  /** Takes the time that a frame took in which nothing was drawn. */
  observeIdle(seconds: number): void {
    if (seconds <= 0 || this.idleTimes.push(seconds) < IDLE_FRAMES) return;
    const usual = middleOf(this.idleTimes);
    if (usual < SLOWEST_CAP) this.cap = usual;
    this.idleTimes = [];
  }

  /** Takes the time that a drawn frame took, and how much of that went to the simulation. */
  observe(seconds: number, simulating = 0): void {
    this.frames.push({ seconds, simulating });
    this.elapsed += seconds;
    if (this.elapsed < WINDOW || this.frames.length < 5) return;
    const whole = middleOf(this.frames.map((frame) => frame.seconds));
    const drawing = middleOf(this.frames.map((frame) => frame.seconds - frame.simulating));
    this.frames = [];
    this.elapsed = 0;
    this.goodVerdicts = whole < Math.max(FAST, FAST_SHARE * this.cap) ? this.goodVerdicts + 1 : 0;
    if (drawing > Math.max(SLOW, SLOW_SHARE * this.cap)) this.stepDown(whole);
    else this.fellFrom = undefined;
  }

  /** Takes a step up that has been earned. That makes new shaders and targets, so call it only between runs. */
  rise(): void {
    if (this.goodVerdicts < this.patience) return;
    this.current = QUALITY_ORDER[QUALITY_ORDER.indexOf(this.current) + 1] ?? this.current;
    this.goodVerdicts = 0;
  }

  private stepDown(seconds: number): void {
    const { fellFrom } = this;
    const lower = QUALITY_ORDER[QUALITY_ORDER.indexOf(this.current) - 1];
    if (lower) {
      this.fellFrom ??= { quality: this.current, seconds };
      this.current = lower;
      this.patience *= 2;
    } else if (fellFrom && seconds < SLOWEST_CAP && seconds > 0.9 * fellFrom.seconds) {
      // Drawing less gained nothing, so something has begun to hold the frame rate down.
      this.cap = seconds;
      this.current = fellFrom.quality;
      this.fellFrom = undefined;
    }
  }
}
