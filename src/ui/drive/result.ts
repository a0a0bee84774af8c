import { CHALLENGES } from "../../content/levels/challenges.js";
import { medalFor } from "../../level/goals.js";
import type { Session } from "../../modes/session.js";
import { createStage } from "../../sim/stage.js";
import { openShareSheet } from "../sheets/share.js";
import { keyCap } from "../shell/hint-line.js";
import { button, el, fill, type Panel } from "../widgets/dom.js";
import { formatTime, medalTimes } from "./objectives.js";

/** The end of a run. It is not modal, so that restart and rewind work straight from the keys. */
export function createResult(session: Session): Panel {
  const element = el("section", { className: "card result", role: "status", ariaLabel: "Result" });
  return {
    element,
    refresh() {
      const { drive, races, stage } = session;
      const outcome = drive?.isOver ? drive.sim.referee.progress.outcome : undefined;
      element.hidden = !outcome;
      if (!drive || !outcome) return;
      const { challenge } = stage.level.course;
      const medal = outcome.won && challenge ? medalFor(challenge, outcome.seconds) : undefined;
      const rival = races.ghost && !races.ghost.isBest && races.ghost.replay.run.result;
      const lead = outcome.won && rival && rival.completed ? rival.time - outcome.seconds : undefined;
      const next = CHALLENGES.includes(stage.prefab) && CHALLENGES[CHALLENGES.indexOf(stage.prefab) + 1];
      const remarks = [
        outcome.won && races.newBest
          ? "Your best"
          : races.best && `Best ${formatTime(races.best.replay.run.result.time)}`,
        lead !== undefined && `${formatTime(Math.abs(lead))} ${lead >= 0 ? "ahead of" : "behind"} the ghost`,
        drive.timeline.rewound && "Rewound",
      ];
      fill(
        element,
        medal && el("i", `medal large ${medal}`),
        el(
          "h2",
          {},
          !outcome.won ? outcome.reason : medal ? `${medal[0].toUpperCase()}${medal.slice(1)}!` : "Finished",
        ),
        outcome.won && el("strong", "clock", formatTime(outcome.seconds)),
        el("p", "faint", remarks.filter(Boolean).join(" · ")),
        challenge && medalTimes(challenge),
        el(
          "div",
          "row wrap",
          button("text-button solid", () => drive.command("restart"), "Retry", keyCap(session, "restart")),
          button("text-button", () => session.watch(races.latest!), "Watch"),
          outcome.won && button("text-button", () => openShareSheet(session, races.latest!), "Challenge a friend"),
          outcome.won && next && button("text-button accent", () => session.play(createStage(next, {}, stage)), "Next"),
        ),
      );
    },
  };
}
