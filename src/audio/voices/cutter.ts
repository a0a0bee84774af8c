import type { Voice } from "../voice.js";

/** A whine that drops and roughens under load. */
export default {
  source: "sawtooth",
  tone: ({ speed = 0, cutFor = 0 }) => ({
    frequency: 60 + speed * (cutFor > 0 ? 330 : 480),
    gain: speed * (cutFor > 0 ? 0.3 : 0.1),
  }),
} satisfies Voice;
