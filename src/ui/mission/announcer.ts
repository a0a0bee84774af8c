import type { ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../../audio/sound.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { Callouts, type Callout } from "../../modes/mission/callouts.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { el, fill, setText, type Panel } from "../widgets/dom.js";

/** s for which "Go!" stays. */
const GO = 0.8;

function countOf({ tick, stage }: DriveMode): string {
  const { countdown } = stage.level.course;
  const left = countdown - tick * TICK_SECONDS;
  if (countdown === 0 || left <= -GO) return "";
  return left > 0 ? String(Math.ceil(left)) : "Go!";
}

function wordsOf({ text, points }: Callout): string {
  return points === 0 ? text : `${text} ${points > 0 ? "+" : "−"}${Math.abs(points).toLocaleString("en")}`.trim();
}

/** The countdown, and short answers to what happens, above the machine. */
export function createAnnouncer(driving: ReadonlySignal<DriveMode | undefined>, sound: Pick<Sound, "play">): Panel {
  const [count, lines] = [el("div"), el("div", "callouts")];
  const element = el("div", { className: "announcer", ariaLive: "polite" }, count, lines);
  const drawn = new Map<Callout, HTMLElement>();
  let run: { drive: DriveMode; callouts: Callouts } | undefined;

  const drawCount = (words: string): void => {
    if (words === count.textContent) return;
    fill(count, words !== "" && el("strong", "countdown", words));
    if (words && driving.value?.rewindingTo === undefined) sound.play(words === "Go!" ? "start" : "tick");
  };
  const drawCallouts = (shown: Callout[]): void => {
    for (const [callout, line] of drawn) {
      if (shown.includes(callout)) continue;
      line.remove();
      drawn.delete(callout);
    }
    for (const callout of shown) {
      if (!drawn.has(callout)) drawn.set(callout, lines.appendChild(el("p", `chip ${callout.tone}`)));
      setText(drawn.get(callout)!, wordsOf(callout));
    }
  };
  return {
    element,
    update() {
      const drive = driving.value;
      if (drive !== run?.drive) run = drive && { drive, callouts: new Callouts(drive.stage.level.course) };
      run?.callouts.observe(run.drive.frame, run.drive.seating);
      const live = run && !run.drive.isOver ? run : undefined;
      drawCount(live ? countOf(live.drive) : "");
      drawCallouts(live?.callouts.shown ?? []);
    },
  };
}
