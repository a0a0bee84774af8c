import type { Voice } from "../voice.js";

/** It is never quite silent, so that it starts on its note and does not slide up to it. */
export default {
  source: "sawtooth",
  tone: ({ on = 0 }, { pitch }) => ({ frequency: Number(pitch) || 370, gain: 0.45 * on + 1e-6 }),
} satisfies Voice;
