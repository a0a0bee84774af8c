import type { ReadonlySignal } from "@preact/signals-core";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { el, setText, type Panel } from "../widgets/dom.js";
import { formatTime } from "./objectives.js";

/** Shows from the start line of a circuit, until the lap is given up. */
export function createLapClock(driving: ReadonlySignal<DriveMode | undefined>): Panel {
  const [clock, record] = [el("strong", "clock"), el("p", "faint")];
  const element = el("section", { className: "card objectives", ariaLabel: "Lap time" }, clock, record);
  return {
    element,
    update() {
      const drive = driving.value;
      const laps = drive?.followed.progress.laps;
      const isTiming = laps?.startedAt !== undefined;
      if (element.hidden === isTiming) element.hidden = !isTiming;
      if (!drive || !isTiming) return;
      const { count, last, best, startedAt = 0 } = laps;
      setText(clock, formatTime(drive.tick * TICK_SECONDS - startedAt));
      setText(
        record,
        last && best ? `Lap ${count + 1} · Last ${formatTime(last)} · Best ${formatTime(best)}` : "Lap 1",
      );
    },
  };
}
