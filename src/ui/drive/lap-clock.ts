import type { ReadonlySignal } from "@preact/signals-core";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { el, setHidden, setText, type Panel } from "../widgets/dom.js";
import { formatTime } from "./times.js";

/** Shows from the start line of a circuit, until the lap is given up. A race has a clock of its own. */
export function createLapClock(driving: ReadonlySignal<DriveMode | undefined>): Panel {
  const [clock, record] = [el("strong", "clock"), el("p", "faint")];
  const element = el("section", { className: "card objectives", ariaLabel: "Lap time" }, clock, record);
  return {
    element,
    update() {
      const drive = driving.value;
      const laps = drive?.followed.progress.laps;
      const isTiming = laps?.startedAt !== undefined && !drive?.stage.level.course.race;
      setHidden(element, !isTiming);
      if (!drive || !laps || !isTiming) return;
      const { count, last, best, startedAt = 0 } = laps;
      setText(clock, formatTime(drive.tick * TICK_SECONDS - drive.stage.level.course.countdown - startedAt));
      setText(
        record,
        last && best ? `Lap ${count + 1} · Last ${formatTime(last)} · Best ${formatTime(best)}` : "Lap 1",
      );
    },
  };
}
