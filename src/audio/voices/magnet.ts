import type { Voice } from "../voice.js";

export default {
  source: "square",
  tone: ({ on = 0, holding = 0 }) => ({ frequency: 100 - 12 * holding, gain: 0.025 * on }),
} satisfies Voice;
