import type { MaterialName } from "../kit/materials.js";
import { length } from "../math/vec3.js";
import { chassisMotionOf, type EntrantFrame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import { chorusOf } from "./chorus.js";
import { ambienceAt } from "./places.js";
import type { Blip, Drone, Synth } from "./synth.js";
import { tyreTones } from "./tyres.js";
import type { Tone, Voice } from "./voice.js";

const bursts = (delays: number[], blip: Blip): Blip[] =>
  delays.map((delay) => ({ ...blip, delay, gain: blip.gain / (1 + 3 * delay) }));
const ringing = (pitches: number[], seconds: number, gain: number, gap: number): Blip[] =>
  pitches.map((pitch, i) => ({ source: "triangle", sweep: [pitch, 0.97 * pitch], seconds, gain, delay: i * gap }));

/** What each material sounds like as it breaks. */
export const BREAKING: Record<MaterialName, Blip[]> = {
  wood: [
    ...bursts([0, 0.04, 0.11], { source: "noise", sweep: [4200, 900], seconds: 0.07, gain: 0.8 }),
    ...ringing([190, 140], 0.12, 0.5, 0.06),
  ],
  brick: [
    ...bursts([0, 0.09, 0.2, 0.34], { source: "noise", sweep: [2200, 300], seconds: 0.2, gain: 0.8 }),
    ...ringing([85], 0.25, 0.7, 0),
  ],
  concrete: [
    ...bursts([0, 0.16], { source: "noise", sweep: [1100, 90], seconds: 0.8, gain: 1.1 }),
    ...ringing([52], 0.6, 1, 0),
  ],
  steel: [
    ...bursts([0], { source: "noise", sweep: [6000, 800], seconds: 0.1, gain: 0.6 }),
    ...ringing([233, 587, 941], 0.9, 0.25, 0.01),
  ],
  glass: [
    ...bursts([0], { source: "noise", sweep: [12_000, 5000], seconds: 0.25, gain: 0.4 }),
    ...ringing([3900, 5200, 4400, 6100], 0.14, 0.12, 0.05),
  ],
};
/** s. A collapse is many breaks in each tick, and a few are enough to hear. */
const BREAKING_GAP = 0.11;
const BED: Voice = { source: "noise", tone: () => undefined };

/** The sounds of a run that go on, and those of the world: motors, tyres, places and what breaks. */
export class Soundscape {
  private readonly drones = new Map<Voice, Drone>();
  private readonly brokeAt = new Map<MaterialName, number>();
  private time = 0;

  constructor(private readonly synth: Pick<Synth, "blip" | "drone"> & { context: { currentTime: number } }) {}

  shatter(material: MaterialName, loudness: number): void {
    const now = this.synth.context.currentTime;
    if (now - (this.brokeAt.get(material) ?? -1) < BREAKING_GAP) return;
    this.brokeAt.set(material, now);
    for (const blip of BREAKING[material]) this.synth.blip(blip, Math.min(loudness, 1));
  }

  /** With no entrant, all fades out. */
  follow(entrant?: EntrantFrame, stage?: Stage, underwater = false): void {
    const { synth, drones } = this;
    const chorus = entrant && stage ? this.tonesOf(entrant, stage, underwater) : new Map<Voice, Tone>();
    for (const voice of chorus.keys()) if (!drones.has(voice)) drones.set(voice, synth.drone(voice.source));
    for (const [voice, drone] of drones) drone.set(chorus.get(voice));
  }

  private tonesOf(entrant: EntrantFrame, { level, terrain }: Stage, underwater: boolean): Map<Voice, Tone> {
    const { centre, velocity } = chassisMotionOf(entrant);
    const now = this.synth.context.currentTime;
    const ambience = ambienceAt(level.places, centre, now, Math.min(now - this.time, 0.1));
    this.time = now;
    // Well above the ground, its tyres are on a ramp or a deck.
    const isAloft =
      centre.y - terrain.heightAt(centre.x, centre.z) > entrant.facts.centre.y - entrant.facts.bounds.min.y + 1;
    const surface = isAloft ? "asphalt" : terrain.surfaceAt(centre.x, centre.z);
    const chorus = new Map([
      ...chorusOf(entrant, level.air, underwater),
      ...tyreTones(entrant, surface, length(velocity)),
    ]);
    if (!ambience) return chorus;
    for (const blip of ambience.calls) this.synth.blip(blip, ambience.loudness);
    return chorus.set(BED, ambience.bed);
  }
}
