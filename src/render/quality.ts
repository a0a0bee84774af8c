export type QualityName = "low" | "medium" | "high";

export interface Quality {
  name: QualityName;
  /** The most device pixels to one CSS pixel. */
  pixelRatio: number;
  shadowSize: number;
  /** m round the machine. */
  shadowReach: number;
  viewDistance: number;
  tileBudget: number;
  /** See QuadtreeView. */
  sharpness: number;
  /** How many trees and boulders are drawn in full, with shadows, and how many as simple shapes. */
  nearScenery: number;
  farScenery: number;
  /** The share of particles that are made. */
  particles: number;
  /** Bloom and vignette. */
  afterEffects: boolean;
}

export const QUALITIES: Record<QualityName, Quality> = {
  low: {
    name: "low",
    pixelRatio: 1,
    shadowSize: 512,
    shadowReach: 14,
    viewDistance: 4500,
    tileBudget: 31,
    sharpness: 0.55,
    nearScenery: 20,
    farScenery: 560,
    particles: 0.35,
    afterEffects: false,
  },
  medium: {
    name: "medium",
    pixelRatio: 1.5,
    shadowSize: 2048,
    shadowReach: 45,
    viewDistance: 7000,
    tileBudget: 72,
    sharpness: 1,
    nearScenery: 150,
    farScenery: 3000,
    particles: 0.7,
    afterEffects: false,
  },
  high: {
    name: "high",
    pixelRatio: 2,
    shadowSize: 4096,
    shadowReach: 80,
    viewDistance: 9000,
    tileBudget: 116,
    sharpness: 1.4,
    nearScenery: 300,
    farScenery: 6000,
    particles: 1,
    afterEffects: true,
  },
};

const ORDER: QualityName[] = ["low", "medium", "high"];
/** s of drawn frames that one verdict rests on. */
const WINDOW = 2;
/** s a frame. Under 42 frames a second is slow; over 55 has room to spare. */
const [SLOW, FAST] = [1 / 42, 1 / 55];
/** Good verdicts in a row before a step up. Each step down doubles it, so the quality does not see-saw. */
const FIRST_PATIENCE = 3;

export function isQualityName(name: unknown): name is QualityName {
  return ORDER.includes(name as QualityName);
}

/** Picks a quality from the frame rate. */
export class QualityGovernor {
  private times: number[] = [];
  private elapsed = 0;
  private goodVerdicts = 0;
  private patience = FIRST_PATIENCE;

  constructor(public current: QualityName) {}

  /** Takes the time between two frames that were both drawn. */
  observe(seconds: number): QualityName {
    this.times.push(seconds);
    this.elapsed += seconds;
    if (this.elapsed < WINDOW || this.times.length < 5) return this.current;
    // The median ignores a lone stall.
    const median = this.times.sort((a, b) => a - b)[this.times.length >> 1];
    [this.times, this.elapsed] = [[], 0];
    const step = ORDER.indexOf(this.current);
    this.goodVerdicts = median < FAST ? this.goodVerdicts + 1 : 0;
    if (median > SLOW && step > 0) [this.current, this.patience] = [ORDER[step - 1], this.patience * 2];
    else if (this.goodVerdicts >= this.patience && step < ORDER.length - 1)
      [this.current, this.goodVerdicts] = [ORDER[step + 1], 0];
    return this.current;
  }
}
