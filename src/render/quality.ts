export type QualityName = "low" | "medium" | "high";

export interface Quality {
  name: QualityName;
  /** The most device pixels to one CSS pixel. */
  pixelRatio: number;
  /** Whether shadows have two maps along the view, or one round the machine. */
  cascades: boolean;
  shadowSize: number;
  /** m from the eye with cascades, else round the machine. */
  shadowReach: number;
  viewDistance: number;
  tileBudget: number;
  /** See QuadtreeView. */
  sharpness: number;
  /** How many trees and boulders are drawn in full, with shadows, and how many as simple shapes. */
  nearScenery: number;
  farScenery: number;
  /** How many of the near ones have a finer model. */
  closeScenery: number;
  /** The triangles that structures may take, shadows included, and the m within which their details show. A whole one shows from so many times its radius. */
  structures: { triangles: number; reach: number };
  /** m round a place ahead of the eye, and plants to the square metre. */
  grassReach: number;
  grassDensity: number;
  /** The share of particles that are made. */
  particles: number;
  /** Ambient occlusion, bloom, depth of field and vignette. */
  afterEffects: boolean;
}

export const QUALITIES: Record<QualityName, Quality> = {
  low: {
    name: "low",
    pixelRatio: 1,
    cascades: false,
    shadowSize: 512,
    shadowReach: 14,
    viewDistance: 4500,
    tileBudget: 31,
    sharpness: 0.55,
    nearScenery: 20,
    farScenery: 440,
    closeScenery: 3,
    structures: { triangles: 26_000, reach: 90 },
    grassReach: 18,
    grassDensity: 0.8,
    particles: 0.35,
    afterEffects: false,
  },
  medium: {
    name: "medium",
    pixelRatio: 1.5,
    cascades: true,
    shadowSize: 2048,
    shadowReach: 180,
    viewDistance: 7000,
    tileBudget: 72,
    sharpness: 1,
    nearScenery: 150,
    farScenery: 3000,
    closeScenery: 20,
    structures: { triangles: 80_000, reach: 170 },
    grassReach: 32,
    grassDensity: 1.6,
    particles: 0.7,
    afterEffects: false,
  },
  high: {
    name: "high",
    pixelRatio: 2,
    cascades: true,
    shadowSize: 3072,
    shadowReach: 320,
    viewDistance: 9000,
    tileBudget: 116,
    sharpness: 1.4,
    nearScenery: 300,
    farScenery: 6000,
    closeScenery: 36,
    structures: { triangles: 150_000, reach: 260 },
    grassReach: 42,
    grassDensity: 2.2,
    particles: 1,
    afterEffects: true,
  },
};

export const QUALITY_ORDER: readonly QualityName[] = ["low", "medium", "high"];

export function isQualityName(name: unknown): name is QualityName {
  return QUALITY_ORDER.includes(name as QualityName);
}
