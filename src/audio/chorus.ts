import { byFileName } from "../machine/by-file-name.js";
import { length } from "../math/vec3.js";
import { chassisMotionOf, type EntrantFrame } from "../sim/frame.js";
import { MOTOR, type Tone, type Voice } from "./voice.js";

/** By behaviour kind. */
const VOICES = byFileName(import.meta.glob<Voice>("./voices/*.ts", { eager: true, import: "default" }));
/** m/s. Nothing rises in pitch beyond this speed. */
const FASTEST = 80;
const WIND: Voice = {
  source: "noise",
  tone: ({ air }, _, speed) => ({ frequency: 150 + 12 * speed, gain: air * Math.min(speed / 200, 0.25) }),
};
/** In place of the wind: a rumble that is there even at rest. */
const WATER: Voice = {
  source: "noise",
  tone: (_, __, speed) => ({ frequency: 110 + 14 * speed, gain: 0.35 + Math.min(speed / 30, 0.3) }),
};

/** What a machine sounds like now. Of the blocks that share a voice, the loudest is heard. `air` is a share of Earth's. */
export function chorusOf(entrant: EntrantFrame, air: number, underwater = false): Map<Voice, Tone> {
  const speed = Math.min(length(chassisMotionOf(entrant).velocity), FASTEST);
  const around = underwater ? WATER : WIND;
  const chorus = new Map([[around, around.tone({ air }, {}, speed)!]]);
  entrant.readings.forEach((state, i) => {
    const { kind, props } = entrant.facts.plan.behaviors[i];
    const voice = VOICES.get(kind) ?? MOTOR;
    const tone = voice.tone(state, props, speed);
    if (tone && tone.gain > (chorus.get(voice)?.gain ?? 0)) chorus.set(voice, tone);
  });
  return chorus;
}
