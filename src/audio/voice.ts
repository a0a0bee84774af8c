import type { Blip } from "./synth.js";

/** Hz, and 0…1. */
export interface Tone {
  frequency: number;
  gain: number;
}

/** The steady sound of one kind of behaviour at work: the default export of the file in `voices` with its name. */
export interface Voice {
  source: Blip["source"];
  /** From a block's state and props, and its machine's speed in m/s. Nothing while it is silent. */
  tone(state: Record<string, number>, props: Record<string, unknown>, speed: number): Tone | undefined;
}

/** For a behaviour that has an `effort` and no voice of its own. */
export const MOTOR: Voice = {
  source: "sawtooth",
  tone({ effort }, _, speed) {
    if (effort === undefined) return undefined;
    const load = 0.25 + 0.75 * Math.abs(effort);
    return { frequency: 38 + 3.4 * speed + 22 * load, gain: 0.13 * load };
  },
};
