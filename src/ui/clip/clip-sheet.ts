import { computed, effect, signal } from "@preact/signals-core";
import { Download } from "lucide";
import { clamp } from "../../math/scalar.js";
import { FRAME_RATE, framesIn, LONGEST_CLIP, type Cut } from "../../modes/clip/shots.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { createSlider } from "../photo/sliders.js";
import { openDialog } from "../widgets/dialog.js";
import { button, dropdown, el, fill, icon, setText } from "../widgets/dom.js";
import "./clip.css";

interface Offer {
  /** The one to begin with. */
  cut: Cut;
  /** Of the replay, in ticks. */
  length: number;
  show(tick: number): void;
  save(cut: Cut): void;
}

export interface ClipSheet {
  /** Lets the player choose a part of a replay. */
  offer(offer: Offer): void;
  /** `share` is from 0 to 1. */
  showProgress(share: number): void;
  showFault(words: string): void;
  close(): void;
}

const SPEEDS = [0.1, 0.25, 0.5, 1, 2].map((speed) => [String(speed), `${speed}×`] as const);
/** Ticks between a slider's stops, which is also the shortest clip. */
const STEP = TICK_RATE / 10;

const writeSeconds = (seconds: number): string => `${seconds.toFixed(1)} s`;

function createChooser({ cut: first, length, show, save }: Offer, lifetime: AbortSignal): HTMLElement[] {
  const cut = signal(first);
  const sliderFor = (label: string, end: "from" | "to"): HTMLElement => {
    // Each end pushes the other along.
    const set = (tick: number): void => {
      const { from, to, speed } = cut.value;
      const at = end === "from" ? clamp(tick, 0, Math.max(length - STEP, 0)) : Math.min(Math.max(tick, STEP), length);
      const ends = end === "from" ? [at, Math.max(to, at + STEP)] : [Math.min(from, at - STEP), at];
      cut.value = { from: Math.max(ends[0], 0), to: Math.min(ends[1], length), speed };
      show(at);
    };
    const range: [number, number, number] = [0, STEP * Math.ceil(length / STEP), STEP];
    const write = (tick: number): string => writeSeconds(tick / TICK_RATE);
    return createSlider({ label, range, value: computed(() => cut.value[end]), set, write }, lifetime);
  };
  const speed = dropdown("Speed of the clip", SPEEDS, String(first.speed), (value) => {
    cut.value = { ...cut.value, speed: Number(value) };
  });
  const summary = el("p", "grow faint");
  const start = button("text-button solid", () => save(cut.value), icon(Download), "Save video");
  const stop = effect(() => {
    const seconds = framesIn(cut.value) / FRAME_RATE;
    start.disabled = seconds > LONGEST_CLIP;
    setText(summary, `${writeSeconds(seconds)}${start.disabled ? `: the most is ${LONGEST_CLIP} s` : " of video"}`);
  });
  lifetime.addEventListener("abort", stop);
  return [sliderFor("Start", "from"), sliderFor("End", "to"), el("div", "row", speed, summary, start)];
}

/** It sits low, and leaves the picture in view. */
export function openClipSheet(onClose: () => void): ClipSheet {
  const lifetime = new AbortController();
  const body = el("div");
  const dialog = openDialog("Save clip", "narrow clip", body);
  const bar = el("progress", { className: "grow", ariaLabel: "Progress" });
  const cancel = button("text-button", onClose, "Cancel");
  // A stray click beside it must not throw away a minute's work.
  dialog.onpointerdown = null;
  dialog.addEventListener("close", () => {
    lifetime.abort();
    onClose();
  });
  return {
    offer: (offer) => fill(body, ...createChooser(offer, lifetime.signal)),
    showProgress(share) {
      bar.value = share;
      if (!bar.isConnected) fill(body, el("p", "faint", "Filming it, frame by frame…"), el("div", "row", bar, cancel));
    },
    showFault: (words) => fill(body, el("p", { className: "trouble", role: "alert" }, words)),
    close: () => dialog.close(),
  };
}
