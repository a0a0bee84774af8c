import { signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { isBuiltIn } from "../../content/on-demand.js";
import { countStars } from "../../garage/campaign.js";
import type { CommandId } from "../../input/keymap.js";
import type { Prefab } from "../../level/prefab.js";
import { ordinal } from "../../level/race.js";
import { describeStars } from "../../level/stars.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import type { Missions } from "../../modes/mission/missions.js";
import { NearestReadings } from "../../modes/mission/readings.js";
import { leftUndone, missesOf } from "../../modes/mission/shortfalls.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Races } from "../../modes/races.js";
import type { Stage } from "../../sim/stage.js";
import { formatEarlierBest, formatTime } from "../drive/times.js";
import { button, el, fill, plural, setText, type Child, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";
import { starIcon, starRow } from "./stars.js";

/** By the number of stars. */
const PRAISE = ["", "Finished", "Well done!", "Perfect!"];

export interface ResultNeeds {
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "drive" | "watch">;
  missions: Pick<Missions, "awarded" | "following" | "inHand">;
  races: Pick<Races, "ghost" | "bests" | "newBest" | "latest">;
  bindings: KeyBindings;
  notices: Notices;
  command(id: CommandId): void;
  openTimes(): void;
  openChallenges(): void;
  /** Offers the run that has just ended. */
  share(): unknown;
}

type Award = NonNullable<Missions["awarded"]["value"]>;

function asksOf({ stage, frame }: DriveMode, { stars, before }: Award, nearest: NearestReadings): HTMLElement {
  const { course } = stage.level;
  const { progress, facts } = frame.entrants[0]!;
  const misses = missesOf(course, progress, facts.blueprint.graph.nodes.length, nearest);
  const rows = describeStars(course).map((words, i) => {
    const note = stars[i] ? !before[i] && "New" : [misses[i], before[i] && "won before"].filter(Boolean).join(" · ");
    return el(
      "li",
      {},
      starIcon(stars[i]),
      el("span", "grow", words),
      note && el("span", stars[i] ? "new" : "miss", note),
    );
  });
  return el("ul", "asks", ...rows);
}

/** The end of a run. It is not modal, so that restart and rewind work straight from the keys. */
export function createResult(needs: ResultNeeds): Panel {
  const { stage, modes, missions, races, bindings, notices, command } = needs;
  const element = el("section", { className: "card result", role: "status", ariaLabel: "Result" });
  const remarks = el("p", "faint");
  const next = signal<Prefab | undefined>(undefined);
  let run: { drive: DriveMode; nearest: NearestReadings } | undefined;

  const findNext = (): void => {
    const { prefab } = stage.value;
    void notices.attempt(async () => {
      const following = await untracked(() => missions.following());
      if (stage.value.prefab === prefab) next.value = following;
    });
  };
  const keyed = (id: CommandId, words: string, isFirst: boolean): HTMLElement =>
    button(`text-button ${isFirst ? "solid" : "plain"}`, () => command(id), words, keyCap(bindings, id));
  /** The starter, as it came, is what has just lost. */
  const needsChange = (): boolean => {
    const inHand = untracked(() => missions.inHand);
    return !!inHand && "preset" in inHand && inHand.preset === stage.peek().level.course.challenge?.suggests;
  };
  const actionsAfter = (won: boolean, isMission: boolean): Child[] => [
    el(
      "div",
      "row actions",
      keyed("restart", "Retry", (!won && !needsChange()) || !isMission),
      keyed("switchMode", "Build", !won && isMission && needsChange()),
      next.value && keyed("nextMission", "Next", won),
      isMission && !next.value && button(`text-button ${won ? "solid" : "plain"}`, needs.openChallenges, "Challenges"),
    ),
    el(
      "div",
      "row wrap more-actions",
      button("text-button accent", () => modes.watch(races.latest()!), "Watch"),
      button("text-button accent", () => command("clip"), "Clip"),
      button("text-button accent", needs.openTimes, "Times"),
      won && button("text-button accent", needs.share, "Challenge a friend"),
    ),
  ];

  const drawCard = (): void => {
    const drive = modes.drive.value;
    const outcome = drive?.outcome.value;
    const award = missions.awarded.value;
    element.hidden = !outcome;
    if (!drive || !outcome || !award || !run) return;
    const { prefab, level } = drive.stage;
    const { course } = level;
    const { progress } = drive.frame.entrants[0]!;
    const actions = actionsAfter(outcome.won, !!course.challenge && isBuiltIn(prefab));
    if (!outcome.won) {
      const undone = leftUndone(course, progress, run.nearest).map((words) => el("p", "miss", words));
      const hint = course.challenge?.hint;
      return void fill(element, el("h2", {}, outcome.reason), ...undone, !!hint && el("p", "faint", hint), ...actions);
    }
    const figures = [
      outcome.place && course.rivals.length > 0 && ordinal(outcome.place),
      progress.score && plural(progress.score, "point"),
    ].filter(Boolean);
    fill(
      element,
      course.challenge && starRow(award.stars),
      el("h2", {}, PRAISE[course.challenge ? countStars(award.stars) : 1]),
      el("p", "figures", el("strong", "clock", formatTime(outcome.seconds)), figures.join(" · ")),
      remarks,
      course.challenge && asksOf(drive, award, run.nearest),
      ...actions,
    );
  };
  const drawRemarks = (): void => {
    const drive = modes.drive.value;
    const outcome = drive?.outcome.value;
    if (!drive || !outcome?.won) return;
    const ghost = races.ghost.value;
    const best = races.bests.value.current?.run.result;
    const rival = ghost && !ghost.isBest ? ghost.replay.run.result : undefined;
    const lead = rival?.completed ? rival.time - outcome.seconds : undefined;
    const all = [
      races.newBest.value ? "Your best" : best && `Best ${formatTime(best.time)}`,
      formatEarlierBest(races.bests.value),
      lead !== undefined && `${formatTime(Math.abs(lead))} ${lead >= 0 ? "ahead of" : "behind"} the ghost`,
      drive.timeline.rewound && "Rewound",
    ];
    setText(remarks, all.filter(Boolean).join(" · "));
  };
  const draw = follow(findNext, drawCard, drawRemarks);
  return {
    element,
    update() {
      const drive = modes.drive.value;
      if (drive !== run?.drive)
        run = drive && { drive, nearest: new NearestReadings(drive.stage.level.course.triggers) };
      const progress = drive?.frame.entrants[0]?.progress;
      if (drive && progress) run?.nearest.observe(drive.tick, progress);
      draw();
    },
  };
}
