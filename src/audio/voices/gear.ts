import type { Voice } from "../voice.js";

/** Teeth that meet, four to the metre, heard a few octaves up as a whine. */
export default {
  source: "triangle",
  tone: ({ rim = 0 }) => ({ frequency: 90 + 64 * Math.min(rim, 20), gain: 0.06 * Math.min(rim, 1) }),
} satisfies Voice;
