import type { Voice } from "../voice.js";

/** A roar that rises as it spools up. */
export default {
  source: "noise",
  tone: ({ effort = 0 }, _, speed) => ({ frequency: 700 + 1900 * effort + 6 * speed, gain: 0.38 * effort }),
} satisfies Voice;
