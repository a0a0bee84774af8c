import type { ReadonlySignal } from "@preact/signals-core";
import { CarFront, Clapperboard, Film, Pause, Play, Video, X } from "lucide";
import type { Best } from "../../garage/best-runs.js";
import type { CheckedReplay } from "../../modes/drive/checked-replay.js";
import type { WatchMode } from "../../modes/drive/watch-mode.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Opener } from "../../modes/opener.js";
import type { Ghost, Races } from "../../modes/races.js";
import { ageOf } from "../../recording/run.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { button, dropdown, el, fill, icon, iconButton, setText, type Panel } from "../widgets/dom.js";
import { formatTime } from "./times.js";

const VERDICTS = {
  checking: "Checking…",
  verified: "Verified",
  unchecked: "Not checked: the checker did not load",
  unverifiable: "Cannot be verified: it was altered, or made with other physics",
};
const OTHER_VERSIONS = {
  earlier: "Cannot be verified: it is from an earlier version",
  later: "Cannot be verified: it is from a later version",
};
const SPEEDS = [0.1, 0.25, 0.5, 1, 2].map((speed) => [String(speed), `${speed}×`] as const);

function describeBest({ run }: CheckedReplay): string {
  return `${formatTime(run.result.time)}${ageOf(run) === "earlier" ? " in an earlier version" : ""}`;
}

function describe({ run, verdict }: CheckedReplay): string {
  const { result, rewound } = run;
  const age = ageOf(run);
  return [
    result.completed ? `Finished in ${formatTime(result.time)}` : formatTime(result.time),
    rewound && "Rewound",
    age === "current" ? VERDICTS[verdict.value] : OTHER_VERSIONS[age],
  ]
    .filter(Boolean)
    .join(" · ");
}

export interface GhostNeeds {
  races: Pick<Races, "ghost" | "setGhost" | "otherBest" | "raceBest" | "hasLatest" | "latest">;
  modes: Pick<ModeSwitch, "watch">;
  opener: Pick<Opener, "openMachineOf">;
}

/** The ghost that is waiting to race, and the player's last run. */
export function createGhostCard({ races, modes, opener }: GhostNeeds): Panel {
  const element = el("div", "side build-only");
  const outcome = el("p", "faint");
  const offerOf = (best?: Best): HTMLElement | undefined => {
    if (!best) return undefined;
    const words = ageOf(best.run) === "current" ? "Race this version's best" : "Race the earlier best";
    return button("text-button accent", () => races.raceBest(best), words);
  };
  const cardOf = ({ replay, isBest, name = replay.run.driver ?? replay.machineName }: Ghost): HTMLElement =>
    el(
      "section",
      { className: "card objectives", ariaLabel: "Ghost" },
      el(
        "header",
        "row",
        el("h2", "grow", isBest ? "Your best ghost" : `Ghost: ${name}`),
        iconButton("Dismiss the ghost", X, () => races.setGhost()),
      ),
      outcome,
      el(
        "div",
        "row",
        button("text-button accent", () => modes.watch(replay), "Watch"),
        button("text-button", () => opener.openMachineOf(replay), "Take its machine"),
      ),
      offerOf(races.otherBest.value),
    );
  const lastRun = button("chip last-run", () => modes.watch(races.latest()!), icon(Clapperboard), "Last run");

  const drawCards = (): void => {
    const ghost = races.ghost.value;
    fill(element, ghost && cardOf(ghost), races.hasLatest.value && lastRun);
    element.hidden = element.childElementCount === 0;
  };
  const drawOutcome = (): void => {
    const ghost = races.ghost.value;
    if (ghost) setText(outcome, ghost.isBest ? describeBest(ghost.replay) : describe(ghost.replay));
  };
  return { element, update: follow(drawCards, drawOutcome) };
}

/** Play, pause, speed and the timeline of a replay that is being watched. */
export function createTransport(watching: ReadonlySignal<WatchMode | undefined>, saveClip: () => void): Panel {
  const play = iconButton("Play or pause", Pause, () => watching.value?.togglePlaying());
  const playhead = el("input", { type: "range", className: "grow", min: "0", ariaLabel: "Timeline" });
  const time = el("span", "time");
  const caption = el("p", "caption grow");
  const speed = dropdown("Speed", SPEEDS, "1", (value) => {
    if (watching.value) watching.value.speed.value = Number(value);
  });
  const hold = (held: boolean): void => {
    if (watching.value) watching.value.held = held;
  };
  const letGo = (): void => {
    hold(false);
    setTimeout(() => playhead.blur());
  };
  playhead.oninput = () => {
    if (watching.value) watching.value.position = playhead.valueAsNumber;
  };
  playhead.onpointerdown = () => hold(true);
  playhead.onpointerup = letGo;
  playhead.onpointercancel = letGo;
  const camera = iconButton("Next camera", Video, () => watching.value?.command("camera"));
  const next = iconButton("Next machine", CarFront, () => watching.value?.command("nextSeat"));
  const element = el(
    "section",
    { className: "card transport", ariaLabel: "Replay" },
    el("div", "row", play, playhead, time, speed, camera),
    el("div", "row", caption, next, button("text-button", saveClip, icon(Film), "Save clip")),
  );

  const drawReplay = (): void => {
    const watched = watching.value;
    element.hidden = !watched;
    if (!watched) return;
    next.hidden = watched.replay.run.tracks.length < 2;
    playhead.max = String(watched.length);
    speed.value = String(watched.speed.value);
    fill(caption, el("strong", {}, watched.replay.name), ` ${describe(watched.replay)}`);
  };
  const draw = follow(drawReplay, () => fill(play, icon(watching.value?.playing.value ? Pause : Play)));
  return {
    element,
    update() {
      draw();
      if (!watching.value) return;
      playhead.valueAsNumber = watching.value.position;
      setText(time, formatTime(watching.value.position * TICK_SECONDS));
    },
  };
}
