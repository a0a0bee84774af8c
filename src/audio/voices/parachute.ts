import type { Voice } from "../voice.js";

/** Cloth that is pulled tight. */
export default {
  source: "noise",
  tone: ({ filled = 0 }, _, speed) => ({ frequency: 520 - 340 * filled, gain: filled * Math.min(speed / 60, 0.4) }),
} satisfies Voice;
