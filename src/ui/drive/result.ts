import type { ReadonlySignal } from "@preact/signals-core";
import { isBuiltIn, loadChallenges } from "../../content/on-demand.js";
import type { Prefab } from "../../level/prefab.js";
import { medalFor } from "../../level/stars.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Races } from "../../modes/races.js";
import type { Stage } from "../../sim/stage.js";
import { openSheet } from "../sheets/on-demand.js";
import { button, el, fill, setText, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";
import { whenNeeded } from "../widgets/when-needed.js";
import { formatEarlierBest, formatTime, medalTimes } from "./objectives.js";

interface Needs {
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "drive" | "command" | "watch" | "playLevel">;
  races: Pick<Races, "ghost" | "bests" | "newBest" | "latest">;
  bindings: KeyBindings;
  notices: Notices;
}

/** The end of a run. It is not modal, so that restart and rewind work straight from the keys. */
export function createResult({ stage, modes, races, bindings, notices }: Needs): Panel {
  const element = el("section", { className: "card result", role: "status", ariaLabel: "Result" });
  const remarks = el("p", "faint");
  const challenges = whenNeeded(loadChallenges, notices);
  const challengeAfter = (prefab: Prefab): Prefab | undefined => {
    const all = isBuiltIn(prefab) ? challenges() : undefined;
    return all?.includes(prefab) ? all[all.indexOf(prefab) + 1] : undefined;
  };

  const drawCard = (): void => {
    const outcome = modes.drive.value?.outcome.value;
    element.hidden = !outcome;
    if (!outcome) return;
    const { challenge } = stage.value.level.course;
    const medal = outcome.won && challenge ? medalFor(challenge, outcome.seconds) : undefined;
    const praise = medal ? `${medal[0].toUpperCase()}${medal.slice(1)}!` : "Finished";
    const next = outcome.won ? challengeAfter(stage.value.prefab) : undefined;
    fill(
      element,
      medal && el("i", `medal large ${medal}`),
      el("h2", {}, outcome.won ? praise : outcome.reason),
      outcome.won && el("strong", "clock", formatTime(outcome.seconds)),
      remarks,
      challenge && medalTimes(challenge),
      el(
        "div",
        "row wrap",
        button("text-button solid", () => modes.command("restart"), "Retry", keyCap(bindings, "restart")),
        button("text-button", () => modes.watch(races.latest()!), "Watch"),
        outcome.won &&
          button(
            "text-button",
            () => openSheet(notices, (sheets) => sheets.openShareSheet(races.latest()!, notices)),
            "Challenge a friend",
          ),
        next && button("text-button accent", () => modes.playLevel(next), "Next"),
      ),
    );
  };
  const drawRemarks = (): void => {
    const drive = modes.drive.value;
    const outcome = drive?.outcome.value;
    if (!drive || !outcome) return;
    const ghost = races.ghost.value;
    const best = races.bests.value.current?.run.result;
    const rival = ghost && !ghost.isBest ? ghost.replay.run.result : undefined;
    const lead = outcome.won && rival?.completed ? rival.time - outcome.seconds : undefined;
    const all = [
      outcome.won && races.newBest.value ? "Your best" : best && `Best ${formatTime(best.time)}`,
      formatEarlierBest(races.bests.value),
      lead !== undefined && `${formatTime(Math.abs(lead))} ${lead >= 0 ? "ahead of" : "behind"} the ghost`,
      drive.timeline.rewound && "Rewound",
    ];
    setText(remarks, all.filter(Boolean).join(" · "));
  };
  return { element, update: follow(drawCard, drawRemarks) };
}
