import type { Signal } from "@preact/signals-core";
import { Download, SlidersHorizontal, X } from "lucide";
import type { PhotoCamera } from "../../modes/photo/photo-camera.js";
import type { TimeOfDay } from "../../modes/time-of-day.js";
import { button, el, icon, iconButton, setPressed } from "../widgets/dom.js";
import { checkField } from "../widgets/fields.js";
import { createHourControls, createSlider } from "./sliders.js";

interface Needs {
  camera: PhotoCamera;
  timeOfDay: TimeOfDay;
  /** Draw at the highest quality, whatever the game is played at. */
  best: Signal<boolean>;
  save(): void;
  close(): void;
}

export function createPhotoPanel({ camera, timeOfDay, best, save, close }: Needs, lifetime: AbortSignal): HTMLElement {
  const inDegrees = (label: string, value: Signal<number>, min: number, max: number): HTMLElement =>
    createSlider(
      { label, range: [min, max, 1], value, set: (to) => (value.value = to), write: (shown) => `${shown}°` },
      lifetime,
    );
  const bestField = checkField("Best quality", best.value, (on) => {
    best.value = on;
    if (!on) camera.blur.value = 0;
  });
  const setBlur = (blur: number): void => {
    camera.blur.value = blur;
    best.value = bestField.querySelector("input")!.checked = true;
  };
  const asPercent = (share: number): string => `${Math.round(100 * share)}%`;
  const settings = el(
    "div",
    "photo-settings",
    createHourControls(timeOfDay, lifetime),
    inDegrees("Field of view", camera.fieldOfView, 12, 100),
    inDegrees("Roll", camera.roll, -45, 45),
    createSlider({ label: "Blur", range: [0, 1, 0.05], value: camera.blur, set: setBlur, write: asPercent }, lifetime),
    bestField,
    el("p", {}, "Drag to circle, Shift-drag to slide, scroll to zoom. W A S D move, Q and E sink and rise."),
  );
  const fold = iconButton("Camera settings", SlidersHorizontal, () => {
    settings.hidden = !settings.hidden;
    setPressed(fold, !settings.hidden);
  });
  setPressed(fold, true);
  addEventListener("keydown", ({ code }) => code === "Escape" && close(), { signal: lifetime });
  return el(
    "section",
    { className: "card photo-panel", ariaLabel: "Photo mode" },
    settings,
    el(
      "div",
      "row",
      button("text-button solid", save, icon(Download), "Save picture"),
      fold,
      iconButton("Leave photo mode", X, close),
    ),
  );
}
