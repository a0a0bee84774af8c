import type { Voice } from "../voice.js";

/** Loose cloth rustles, and a drawing sail hums lower. */
export default {
  source: "noise",
  tone: ({ sheet = 0, breeze = 0 }) => ({
    frequency: 620 - 380 * sheet,
    gain: Math.min(breeze / 200, 0.1) * (0.5 + sheet),
  }),
} satisfies Voice;
