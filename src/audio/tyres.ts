import type { EntrantFrame } from "../sim/frame.js";
import type { Surface } from "../terrain/landscape.js";
import type { Tone, Voice } from "./voice.js";

/** The cut-off in Hz and the gain of rolling on each surface, at `CRUISE` m/s. */
const ROLLING: Record<Surface, [number, number]> = {
  asphalt: [420, 0.1],
  road: [1100, 0.13],
  gravel: [3400, 0.17],
  grass: [700, 0.11],
  sand: [2200, 0.08],
  rock: [1500, 0.15],
  snow: [2800, 0.07],
  dust: [500, 0.08],
};
const CRUISE = 20;
/** m/s of slip from which a tyre is heard to slide, and at which it is loudest. */
const SLIPS = [2, 7];

const slideOf = (slip: number): number => Math.min(Math.max(slip - SLIPS[0], 0) / (SLIPS[1] - SLIPS[0]), 1);

export const ROLL: Voice = {
  source: "noise",
  tone({ frequency, gain, slip }, _, speed) {
    const pace = Math.min(speed / CRUISE + slideOf(slip), 1.5);
    return { frequency: frequency * (0.5 + 0.5 * pace), gain: gain * pace };
  },
};
export const SQUEAL: Voice = {
  source: "triangle",
  tone: ({ slip }) => ({ frequency: 780 + 160 * slideOf(slip), gain: 0.09 * slideOf(slip) }),
};

/** The sounds of a machine's tyres on a surface. Only hard ground makes them squeal. */
export function tyreTones({ readings }: EntrantFrame, surface: Surface, speed: number): [Voice, Tone][] {
  const down = readings.filter(({ press, slip }) => press > 0 && slip !== undefined);
  if (down.length === 0) return [];
  const [frequency, gain] = ROLLING[surface];
  const state = { frequency, gain, slip: down.reduce((most, { slip }) => Math.max(most, slip), 0) };
  const voices = surface === "asphalt" || surface === "rock" ? [ROLL, SQUEAL] : [ROLL];
  return voices.map((voice) => [voice, voice.tone(state, {}, speed)!]);
}
