export interface Blip {
  /** A waveform, or filtered noise. */
  source: OscillatorType | "noise";
  /** Hz at the start and at the end: the pitch, or the noise filter's cut-off. */
  sweep: [number, number];
  seconds: number;
  gain: number;
  delay?: number;
}

export interface Drone {
  /** With no tone, it fades out. */
  set(tone?: { frequency: number; gain: number }): void;
}

/** s that a drone takes to follow a change, so that it does not click. */
const GLIDE = 0.06;
/** Hz above which little is heard under water. */
const MUFFLED = 420;

/** Makes every sound from oscillators and noise. */
export class Synth {
  private readonly master: GainNode;
  private readonly muffler: BiquadFilterNode;
  private readonly noise: AudioBuffer;

  constructor(readonly context: BaseAudioContext) {
    this.master = new GainNode(context);
    this.muffler = new BiquadFilterNode(context, { frequency: context.sampleRate / 2 });
    this.master.connect(this.muffler).connect(new DynamicsCompressorNode(context)).connect(context.destination);
    this.noise = context.createBuffer(1, 2 * context.sampleRate, context.sampleRate);
    this.noise.getChannelData(0).forEach((_, i, samples) => (samples[i] = 2 * Math.random() - 1));
  }

  setVolume(volume: number): void {
    this.master.gain.value = volume * volume;
  }

  setMuffled(muffled: boolean): void {
    const { sampleRate, currentTime } = this.context;
    this.muffler.frequency.setTargetAtTime(muffled ? MUFFLED : sampleRate / 2, currentTime, GLIDE);
  }

  blip({ source, sweep: [from, to], seconds, gain, delay = 0 }: Blip, loudness = 1): void {
    const start = this.context.currentTime + delay;
    const { node, pitch, level } = this.createVoice(source);
    pitch.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + seconds);
    level.setValueAtTime(gain * loudness, start).exponentialRampToValueAtTime(0.001, start + seconds);
    node.start(start);
    node.stop(start + seconds);
  }

  drone(source: Blip["source"]): Drone {
    const { node, pitch, level } = this.createVoice(source);
    node.start();
    return {
      set: (tone) => {
        if (tone) pitch.setTargetAtTime(tone.frequency, this.context.currentTime, GLIDE);
        level.setTargetAtTime(tone?.gain ?? 0, this.context.currentTime, GLIDE);
      },
    };
  }

  private createVoice(source: Blip["source"]): {
    node: AudioScheduledSourceNode;
    pitch: AudioParam;
    level: AudioParam;
  } {
    const { context } = this;
    const node =
      source === "noise"
        ? new AudioBufferSourceNode(context, { buffer: this.noise, loop: true })
        : new OscillatorNode(context, { type: source });
    const filter = new BiquadFilterNode(context, { frequency: source === "sawtooth" ? 700 : 4000 });
    const gain = new GainNode(context, { gain: 0 });
    node.connect(filter).connect(gain).connect(this.master);
    return { node, pitch: node instanceof OscillatorNode ? node.frequency : filter.frequency, level: gain.gain };
  }
}
