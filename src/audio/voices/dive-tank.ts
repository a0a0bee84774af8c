import type { Voice } from "../voice.js";

/** Water gurgles in, and air hisses as it blows. */
export default {
  source: "noise",
  tone: ({ pumping = 0, fill = 0 }) => ({
    frequency: pumping > 0 ? 160 + 240 * fill : 1500,
    gain: 0.2 * pumping * pumping,
  }),
} satisfies Voice;
