// What each place sounds of: a steady bed, and calls now and then.
import type { Place } from "../level/level.js";
import { minBy } from "../math/scalar.js";
import { distance, type Vec3 } from "../math/vec3.js";
import type { Blip } from "./synth.js";
import type { Tone } from "./voice.js";

interface Ambience {
  /** Of noise, which swells and sinks over `swell` seconds. */
  bed: Tone & { swell: number };
  /** Each with the mean seconds between two of it. */
  calls: [gap: number, blips: Blip[]][];
}

const repeated = (count: number, gap: number, blip: Blip): Blip[] =>
  Array.from({ length: count }, (_, i) => ({ ...blip, delay: i * gap }));
const tolled = (pitch: number): Blip[] =>
  [1, 2.4, 3].map((over) => ({
    source: "sine",
    sweep: [pitch * over, pitch * over],
    seconds: 3.5 / over,
    gain: 0.16 / over,
  }));

const CHIRP = repeated(3, 0.12, { source: "sine", sweep: [3000, 4200], seconds: 0.08, gain: 0.06 });
const GULL = repeated(3, 0.3, { source: "triangle", sweep: [1700, 1050], seconds: 0.28, gain: 0.07 });
const CROW = repeated(2, 0.38, { source: "sawtooth", sweep: [520, 380], seconds: 0.24, gain: 0.08 });
const CLANK = repeated(2, 0.2, { source: "square", sweep: [330, 290], seconds: 0.09, gain: 0.05 });
const CHEER: Blip[] = repeated(3, 0.5, { source: "noise", sweep: [1800, 900], seconds: 1.8, gain: 0.12 });
const FOGHORN: Blip[] = [98, 147].map((pitch) => ({
  source: "sawtooth",
  sweep: [pitch, pitch],
  seconds: 3,
  gain: 0.14,
}));
const BUBBLES = repeated(4, 0.11, { source: "sine", sweep: [180, 380], seconds: 0.09, gain: 0.2 });
const BLEEP = repeated(2, 0.16, { source: "sine", sweep: [1480, 1480], seconds: 0.12, gain: 0.05 });
const FLYPAST: Blip[] = [{ source: "sawtooth", sweep: [125, 82], seconds: 5, gain: 0.08 }];

const AMBIENCES: Record<Exclude<Place["sound"], "none">, Ambience> = {
  village: {
    bed: { frequency: 900, gain: 0.015, swell: 7 },
    calls: [
      [2.5, CHIRP],
      [22, tolled(392)],
    ],
  },
  birds: { bed: { frequency: 1200, gain: 0.02, swell: 6 }, calls: [[1.5, CHIRP]] },
  harbour: {
    bed: { frequency: 700, gain: 0.09, swell: 5 },
    calls: [
      [4, GULL],
      [9, CLANK],
      [30, FOGHORN],
    ],
  },
  crowd: { bed: { frequency: 1000, gain: 0.06, swell: 3 }, calls: [[7, CHEER]] },
  airfield: {
    bed: { frequency: 380, gain: 0.06, swell: 9 },
    calls: [
      [12, FLYPAST],
      [9, BLEEP],
    ],
  },
  works: { bed: { frequency: 160, gain: 0.25, swell: 0.8 }, calls: [[1.6, CLANK]] },
  ruin: {
    bed: { frequency: 450, gain: 0.05, swell: 8 },
    calls: [
      [6, CROW],
      [40, tolled(196)],
    ],
  },
  wind: { bed: { frequency: 650, gain: 0.13, swell: 6 }, calls: [] },
  deep: {
    bed: { frequency: 90, gain: 0.2, swell: 7 },
    calls: [
      [3, BUBBLES],
      [16, tolled(82)],
    ],
  },
  radio: { bed: { frequency: 110, gain: 0.08, swell: 2 }, calls: [[3, BLEEP]] },
};

/** What is heard at a point over the last `elapsed` seconds. A place fades out by twice its radius. */
export function ambienceAt(
  places: readonly Place[],
  ear: Vec3,
  seconds: number,
  elapsed: number,
  random = Math.random,
): { bed: Tone; calls: Blip[]; loudness: number } | undefined {
  const heard = places.map((place) => ({
    sound: place.sound,
    loudness: Math.min(2 - distance(place, ear) / place.radius, 1),
  }));
  const { sound, loudness } = minBy(heard, (each) => (each.sound === "none" ? Infinity : -each.loudness)) ?? {};
  if (!sound || sound === "none" || !loudness || loudness < 0) return undefined;
  const { bed, calls } = AMBIENCES[sound];
  const swell = 1 + 0.35 * Math.sin((2 * Math.PI * seconds) / bed.swell);
  return {
    bed: { frequency: bed.frequency * swell, gain: bed.gain * swell * loudness },
    calls: calls.flatMap(([gap, blips]) => (random() < elapsed / gap ? blips : [])),
    loudness,
  };
}
