import type { ReadonlySignal } from "@preact/signals-core";
import { length } from "../../math/vec3.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import type { TimeFlow } from "../../modes/time-flow.js";
import { chassisMotionOf } from "../../sim/frame.js";
import { el, setText, type Panel } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { createAssistButton } from "./assist-button.js";
import { createWindVane } from "./wind-vane.js";

/** km/h at which the dial is full. */
const FULL_SCALE = 160;

/** The speedometer, the assist, the instruments, and a word when time is not running as usual. */
export function createDashboard(
  driving: ReadonlySignal<DriveMode | undefined>,
  time: TimeFlow,
  bindings: KeyBindings,
  instruments: Panel,
): Panel {
  const speed = el("strong");
  const dial = el("div", { className: "dial", role: "img" }, speed, el("small", {}, "km/h"));
  const advice = el("p", { className: "chip advice", ariaLive: "polite" });
  const assist = createAssistButton(driving, bindings);
  const wind = createWindVane(driving);
  return {
    element: el(
      "div",
      "gauges drive-only playing-only",
      el("div", "dashboard", dial, assist.element, wind.element, advice),
      instruments.element,
    ),
    update(now) {
      const drive = driving.value;
      if (!drive) return;
      assist.update(now);
      wind.update(now);
      instruments.update(now);
      const shown = String(Math.round(3.6 * length(chassisMotionOf(drive.followed).velocity)));
      if (shown !== speed.textContent) {
        speed.textContent = shown;
        dial.ariaLabel = `${shown} km/h`;
        dial.style.setProperty("--share", String(Math.min(Number(shown) / FULL_SCALE, 1)));
      }
      const slowed =
        time.scale.value < 1
          ? `Slow motion: ${Math.round(100 * time.scale.value)}%`
          : drive.pace < 0.85 && `A heavy scene: running at ${10 * Math.max(1, Math.round(10 * drive.pace))}% speed`;
      setText(advice, drive.rewindingTo !== undefined ? "Rewinding" : time.paused.value ? "Paused" : slowed || "");
    },
  };
}
