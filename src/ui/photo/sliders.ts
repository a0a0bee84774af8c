import { effect, type ReadonlySignal } from "@preact/signals-core";
import { HOURS } from "../../level/level.js";
import type { TimeOfDay } from "../../modes/time-of-day.js";
import { button, el } from "../widgets/dom.js";
import "./photo.css";

const MOMENTS = { Dawn: 6.3, Day: 9, Sunset: 17.6, Night: 22 };

interface Slider {
  label: string;
  range: [min: number, max: number, step: number];
  value: ReadonlySignal<number>;
  set(value: number): void;
  write(value: number): string;
}

/** It acts while it is dragged, and follows its value until `lifetime` ends. */
export function createSlider({ label, range, value, set, write }: Slider, lifetime?: AbortSignal): HTMLElement {
  const [min, max, step] = range.map(String);
  const input = el("input", { type: "range", min, max, step, ariaLabel: label });
  const reading = el("span");
  input.oninput = () => set(input.valueAsNumber);
  // A slider that kept the focus would take the arrow keys from the game.
  input.onpointerup = () => setTimeout(() => input.blur());
  const stop = effect(() => {
    input.value = String(value.value);
    input.ariaValueText = reading.textContent = write(value.value);
  });
  lifetime?.addEventListener("abort", stop);
  return el("div", "live-slider", el("span", {}, label), reading, input);
}

function writeHour(hour: number): string {
  const minutes = Math.round(60 * hour);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

export function createHourControls(timeOfDay: TimeOfDay, lifetime?: AbortSignal): HTMLElement {
  const set = (hour: number): void => timeOfDay.choose(hour);
  return el(
    "div",
    {},
    createSlider({ label: "Hour", range: [0, HOURS, 0.05], value: timeOfDay.hour, set, write: writeHour }, lifetime),
    el(
      "div",
      "row moments",
      ...Object.entries(MOMENTS).map(([name, hour]) => button("text-button", () => set(hour), name)),
    ),
  );
}
