import type { Voice } from "../voice.js";

/** The buffeting behind the panel. */
export default {
  source: "noise",
  tone: ({ open = 0 }, _, speed) => ({ frequency: 120 + 3 * speed, gain: open * Math.min(speed / 120, 0.4) }),
} satisfies Voice;
