import { Clapperboard, Pause, Play, Rewind, Video, X } from "lucide";
import type { CheckedReplay } from "../../modes/drive/checked-replay.js";
import type { Session } from "../../modes/session.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { button, dropdown, el, fill, icon, iconButton, setText, type Panel } from "../widgets/dom.js";
import { formatTime } from "./objectives.js";
import { whileHeld } from "./touch-controls.js";

const VERDICTS = {
  checking: "Checking…",
  verified: "Verified",
  unverifiable: "Cannot be verified: it was altered, or made with other physics",
};
const SPEEDS = [0.1, 0.25, 0.5, 1, 2].map((speed) => [String(speed), `${speed}×`] as const);

function describe({ run: { result, rewound }, verdict }: CheckedReplay): string {
  return [
    result.completed ? `Finished in ${formatTime(result.time)}` : formatTime(result.time),
    rewound && "Rewound",
    VERDICTS[verdict],
  ]
    .filter(Boolean)
    .join(" · ");
}

/** For the rail beside a run: hold to rewind, and watch the run so far. */
export function createReplayButtons(session: Session): HTMLElement[] {
  const hold = (held: boolean) => () => session.drive && (session.drive.rewindTouched = held);
  const rewind = whileHeld(
    iconButton("Rewind (hold)", Rewind, () => {}),
    hold(true),
    hold(false),
  );
  rewind.style.touchAction = "none";
  return [el("hr"), rewind, iconButton("Watch the replay", Clapperboard, () => session.watch(session.races.latest!))];
}

/** The ghost that is waiting to race, and the player's last run. */
export function createGhostCard(session: Session): Panel {
  const { races, workshop } = session;
  const element = el("div", "side build-only");
  return {
    element,
    refresh() {
      const { ghost } = races;
      const card =
        ghost &&
        el(
          "section",
          { className: "card objectives", ariaLabel: "Ghost" },
          el(
            "header",
            "row",
            el("h2", "grow", ghost.isBest ? "Your best ghost" : `Ghost: ${ghost.replay.machine.name}`),
            iconButton("Dismiss the ghost", X, () => races.setGhost()),
          ),
          el("p", "faint", ghost.isBest ? formatTime(ghost.replay.run.result.time) : describe(ghost.replay)),
          el(
            "div",
            "row",
            button("text-button accent", () => session.watch(ghost.replay), "Watch"),
            button("text-button", () => workshop.openCopy(ghost.replay.machine), "Take its machine"),
          ),
        );
      fill(
        element,
        card,
        races.hasLatest && button("chip last-run", () => session.watch(races.latest!), icon(Clapperboard), "Last run"),
      );
      element.hidden = element.childElementCount === 0;
    },
  };
}

/** Play, pause, speed and the timeline of a replay that is being watched. */
export function createTransport(session: Session): Panel {
  const play = iconButton("Play or pause", Pause, () => session.watching?.togglePlaying());
  const playhead = el("input", { type: "range", className: "grow", min: "0", ariaLabel: "Timeline" });
  const [time, caption] = [el("span", "time"), el("p", "caption")];
  const speed = dropdown("Speed", SPEEDS, "1", (value) => session.watching && (session.watching.speed = Number(value)));
  const hold = (held: boolean): void => {
    if (session.watching) session.watching.held = held;
  };
  playhead.oninput = () => {
    if (session.watching) session.watching.position = playhead.valueAsNumber;
  };
  playhead.onpointerdown = () => hold(true);
  playhead.onpointerup = playhead.onpointercancel = () => {
    hold(false);
    setTimeout(() => playhead.blur());
  };
  const element = el(
    "section",
    { className: "card transport", ariaLabel: "Replay" },
    el(
      "div",
      "row",
      play,
      playhead,
      time,
      speed,
      iconButton("Next camera", Video, () => session.mode.command("camera")),
    ),
    caption,
  );
  return {
    element,
    refresh() {
      const { watching } = session;
      element.hidden = !watching;
      if (!watching) return;
      fill(play, icon(watching.playing ? Pause : Play));
      [playhead.max, speed.value] = [String(watching.length), String(watching.speed)];
      fill(caption, el("strong", {}, watching.replay.name), ` ${describe(watching.replay)}`);
    },
    tick() {
      const { watching } = session;
      if (!watching) return;
      playhead.valueAsNumber = watching.position;
      setText(time, formatTime(watching.position * TICK_SECONDS));
    },
  };
}
