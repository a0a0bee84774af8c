import type { Voice } from "../voice.js";

export default {
  source: "noise",
  tone: ({ effort = 0 }) => ({ frequency: 220 + 420 * effort, gain: 0.2 * effort }),
} satisfies Voice;
