import type { ReadonlySignal } from "@preact/signals-core";
import { DEGREE } from "../../math/scalar.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { readFlight } from "../../modes/drive/flight-readings.js";
import { el, setHidden, setText, type Panel } from "../widgets/dom.js";

/** An artificial horizon, with the height of an aircraft or the depth of a submarine, and how fast that changes. */
export function createInstruments(driving: ReadonlySignal<DriveMode | undefined>): Panel {
  const ball = el("div", "ball");
  const horizon = el("div", { className: "horizon", role: "img" }, ball);
  const [name, figure, rate] = [el("small"), el("strong"), el("small")];
  const element = el(
    "section",
    { className: "instruments", ariaLabel: "Instruments", hidden: true },
    horizon,
    el("p", {}, name, figure, rate),
  );
  return {
    element,
    update() {
      const drive = driving.value;
      const readings = drive && readFlight(drive.followed, drive.controls.value, drive.stage.terrain);
      setHidden(element, !readings);
      if (!readings) return;
      const { measures, metres, climb } = readings;
      const [pitch, roll] = [readings.pitch / DEGREE, readings.roll / DEGREE];
      // The ball is 180° of pitch high.
      ball.style.transform = `rotate(${(-roll).toFixed(1)}deg) translateY(${(pitch / 1.8).toFixed(1)}%)`;
      const label = `Pitch ${Math.round(pitch)}°, roll ${Math.round(roll)}°`;
      if (horizon.ariaLabel !== label) horizon.ariaLabel = label;
      element.classList.toggle("diving", measures === "depth");
      setText(name, measures === "depth" ? "Depth" : "Height");
      setText(figure, `${Math.round(metres)} m`);
      const speed = Math.abs(climb).toFixed(1);
      setText(rate, speed === "0.0" ? "level" : `${climb > 0 ? "↑" : "↓"} ${speed} m/s`);
    },
  };
}
