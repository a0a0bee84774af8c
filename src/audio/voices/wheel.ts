import type { Voice } from "../voice.js";

/** The shares of its top speed at which it changes up. A motor has no gearbox: this is how it tells its speed. */
const GEARS = [0.16, 0.34, 0.55, 0.78, 1.1];
/** Hz */
const [IDLE, REDLINE] = [42, 150];

export default {
  source: "sawtooth",
  tone({ effort = 0, tread = 0, press = 0 }, { power, topSpeed }) {
    if (!power) return undefined;
    const share = Math.abs(tread) / Number(topSpeed);
    const revs = Math.min(share / (GEARS.find((top) => share < top) ?? GEARS.at(-1)!), 1.15);
    // With nothing to pull against it races, and is thinner.
    const load = Math.abs(effort) * (press > 0 ? 1 - 0.3 * Math.min(share, 1) : 0.4);
    return { frequency: IDLE + (REDLINE - IDLE) * revs + 12 * load, gain: 0.035 + 0.115 * load };
  },
} satisfies Voice;
