import type { Level } from "../level/level.js";
import { distance, type Vec3 } from "../math/vec3.js";
import { isLevelBody, type SimulationEvent } from "../sim/events.js";
import { chassisMotionOf, type EntrantFrame, type Frame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import type { Soundscape } from "./soundscape.js";
import { Synth, type Blip } from "./synth.js";

const note = (frequency: number, delay: number): Blip => ({
  source: "triangle",
  sweep: [frequency, frequency],
  seconds: 0.28,
  gain: 0.3,
  delay,
});

const SOUNDS = {
  snap: [
    { source: "noise", sweep: [6000, 1500], seconds: 0.04, gain: 0.5 },
    { source: "triangle", sweep: [620, 300], seconds: 0.09, gain: 0.5, delay: 0.025 },
  ],
  remove: [{ source: "sine", sweep: [260, 700], seconds: 0.1, gain: 0.45 }],
  tick: [{ source: "triangle", sweep: [1100, 900], seconds: 0.04, gain: 0.18 }],
  refuse: [0, 0.09].map((delay): Blip => ({ source: "square", sweep: [150, 130], seconds: 0.07, gain: 0.12, delay })),
  start: [note(392, 0), note(587, 0.08)],
  impact: [
    { source: "noise", sweep: [2400, 150], seconds: 0.25, gain: 0.8 },
    { source: "sine", sweep: [120, 40], seconds: 0.22, gain: 0.9 },
  ],
  shot: [
    { source: "noise", sweep: [5000, 120], seconds: 0.6, gain: 1 },
    { source: "sine", sweep: [160, 30], seconds: 0.4, gain: 1 },
  ],
  bullet: [
    { source: "noise", sweep: [7000, 500], seconds: 0.09, gain: 0.55 },
    { source: "square", sweep: [210, 70], seconds: 0.06, gain: 0.2 },
  ],
  rocket: [
    { source: "noise", sweep: [900, 5000], seconds: 0.9, gain: 0.8 },
    { source: "sine", sweep: [140, 60], seconds: 0.15, gain: 0.6 },
  ],
  crunch: [0, 0.05, 0.13].map((delay): Blip => ({
    source: "noise",
    sweep: [7000, 600],
    seconds: 0.14,
    gain: 0.8,
    delay,
  })),
  blast: [
    { source: "noise", sweep: [3000, 60], seconds: 1.4, gain: 1.2 },
    { source: "sine", sweep: [90, 22], seconds: 0.9, gain: 1.2 },
  ],
  chime: [note(880, 0), note(1319, 0.07)],
  bell: [660, 1320, 1830].map((frequency, i): Blip => ({
    source: "sine",
    sweep: [frequency, frequency],
    seconds: 1.6 - 0.4 * i,
    gain: 0.3 / (i + 1),
  })),
  horn: [311, 392].map((frequency): Blip => ({
    source: "sawtooth",
    sweep: [frequency, frequency],
    seconds: 0.7,
    gain: 0.4,
  })),
  fanfare: [523, 659, 784, 1047].map((frequency, i) => note(frequency, 0.11 * i)),
  splash: [{ source: "noise", sweep: [5000, 500], seconds: 0.7, gain: 0.5 }],
} satisfies Record<string, Blip[]>;

export type SoundName = keyof typeof SOUNDS;

/** s. A sound does not repeat faster than this, however many things ask for it. */
const LEAST_GAP = 0.06;

/** m at which a sound has fallen to half. */
const HALF_EARSHOT = 25;
/** Bangs carry this many times as far. */
const BANG_CARRY = 8;

/** The game's sounds. Browsers allow none before the first click or key, so it waits for one. */
export class Sound {
  private synth?: Synth;
  private soundscape?: Soundscape;
  private volume = 1;
  private readonly playedAt = new Map<SoundName, number>();

  constructor(signal: AbortSignal) {
    const context = (): AudioContext | undefined => this.synth?.context as AudioContext | undefined;
    const wake = (): void => {
      if (typeof AudioContext === "undefined") return;
      // Without the voices machines run silently, which is not worth an error.
      if (!this.synth)
        import("./soundscape.js").then(
          ({ Soundscape }) => (this.soundscape = new Soundscape(this.synth!)),
          console.warn,
        );
      this.synth ??= new Synth(new AudioContext());
      this.synth.setVolume(this.volume);
      void context()?.resume();
    };
    for (const type of ["pointerup", "keydown"]) addEventListener(type, wake, { signal, capture: true });
    addEventListener("visibilitychange", () => void (document.hidden ? context()?.suspend() : context()?.resume()), {
      signal,
    });
    signal.addEventListener("abort", () => void context()?.close());
  }

  /** 0…1 */
  setVolume(volume: number): void {
    this.volume = volume;
    this.synth?.setVolume(volume);
  }

  play(name: SoundName, loudness = 1): void {
    const now = this.synth?.context.currentTime;
    if (now === undefined || this.volume === 0 || now - (this.playedAt.get(name) ?? -1) < LEAST_GAP) return;
    this.playedAt.set(name, now);
    for (const blip of SOUNDS[name]) this.synth?.blip(blip, Math.min(loudness, 1));
  }

  /** Plays what a frame's events sound like to one entrant. */
  hear({ events, entrants }: Frame, listener: number, level: Level): void {
    const entrant = entrants[listener];
    if (!entrant || events.length === 0) return;
    const ear = entrant.walker?.pose.position ?? chassisMotionOf(entrant).centre;
    const nearness = (point: Vec3, carry = 1): number => 1 / (1 + distance(point, ear) / (HALF_EARSHOT * carry));
    for (const event of events) {
      const heard = soundOf(event, listener, nearness);
      if (heard) this.play(...heard);
      if (event.type === "shattered" && this.volume > 0)
        this.soundscape?.shatter(
          event.material,
          (0.4 + 0.25 * Math.sqrt(event.volume)) * nearness(event.point, BANG_CARRY / 2),
        );
      for (const { id, sound, on } of level.sounds)
        if (event.type === on && involves(event, id)) this.play(sound as SoundName);
    }
  }

  /** Sets the sounds that go on from what a machine is doing and where it is, or quiets them. */
  follow(entrant?: EntrantFrame, stage?: Stage, underwater = false): void {
    this.synth?.setMuffled(underwater);
    this.soundscape?.follow(entrant, stage, underwater);
  }
}

function soundOf(
  event: SimulationEvent,
  listener: number,
  nearness: (point: Vec3, carry?: number) => number,
): [name: SoundName, loudness?: number] | undefined {
  switch (event.type) {
    case "contactForce":
      return ["impact", (event.jolt / 8) * nearness(event.point)];
    case "broke":
      return ["crunch", nearness(event.point, BANG_CARRY)];
    case "explosion":
      return ["blast", nearness(event.point, BANG_CARRY)];
    case "shot":
      return [event.kind, nearness(event.point, BANG_CARRY)];
    case "clunk":
      return ["snap", nearness(event.point, BANG_CARRY)];
    case "joined":
      return ["snap"];
    case "left":
      return ["remove"];
    case "splash":
      return event.speed > 2 ? ["splash", (event.speed / 15) * nearness(event.point, BANG_CARRY)] : undefined;
    case "progress":
    case "lap":
      return event.entrant === listener ? ["chime"] : undefined;
    case "finished":
      return event.entrant === listener ? [event.won ? "fanfare" : "refuse"] : undefined;
  }
}

function involves(event: SimulationEvent, id: string): boolean {
  const things = "sensor" in event ? [event.sensor, event.visitor] : "a" in event ? [event.a, event.b] : [];
  return things.some((thing) => isLevelBody(thing, id));
}
