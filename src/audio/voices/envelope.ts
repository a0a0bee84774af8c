import type { Voice } from "../voice.js";

/** The blowers that keep its shape. */
export default {
  source: "triangle",
  tone: ({ fill = 0 }) => ({ frequency: 55 + 90 * fill, gain: 0.05 * fill }),
} satisfies Voice;
