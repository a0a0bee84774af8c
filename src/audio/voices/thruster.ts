import type { Voice } from "../voice.js";

export default {
  source: "noise",
  tone: ({ effort = 0 }) => ({ frequency: 500 + 900 * Math.abs(effort), gain: 0.5 * Math.min(Math.abs(effort), 1) }),
} satisfies Voice;
