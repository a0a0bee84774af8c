import { computed, type ReadonlySignal } from "@preact/signals-core";
import { ChevronUp, Navigation2 } from "lucide";
import { loadPresets } from "../../content/on-demand.js";
import type { Bests } from "../../garage/best-runs.js";
import type { Challenge, Course, Progress } from "../../level/course.js";
import { canBeWon, remaining } from "../../level/goals.js";
import { MEDALS } from "../../level/stars.js";
import { clamp, minBy } from "../../math/scalar.js";
import { distance, type Vec3 } from "../../math/vec3.js";
import type { Design } from "../../modes/build/design.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Opener } from "../../modes/opener.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { button, el, fill, icon, iconButton, setText, type Panel } from "../widgets/dom.js";
import { whenNeeded } from "../widgets/when-needed.js";

export const formatTime = (seconds: number): string => `${seconds.toFixed(2)} s`;

export function formatEarlierBest({ earlier }: Bests): string | undefined {
  return earlier && `${formatTime(earlier.run.result.time)} in an earlier version`;
}

export function medalTimes({ medals }: Challenge): HTMLElement {
  return el(
    "p",
    "row medals",
    ...MEDALS.map((medal, i) =>
      el("span", "row", el("i", { className: `medal ${medal}`, title: medal }), `${medals[i]} s`),
    ),
  );
}

function talliesOf(course: Course, done: Progress["done"]): string {
  const tally = (kind: Progress["done"][number]["kind"], name: string, all: unknown[]): string | false =>
    all.length > 0 && `${name} ${done.filter((each) => each.kind === kind).length} of ${all.length}`;
  const tallies = [
    tally("checkpoint", "Gates", course.checkpoints),
    tally("pickup", "Stars", course.pickups),
    tally("target", "Targets", course.targets),
  ];
  return tallies.filter(Boolean).join(" · ");
}

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "current" | "drive" | "watching">;
  bests: ReadonlySignal<Bests>;
  opener: Pick<Opener, "openPreset">;
  notices: Notices;
}

/** What the level asks for, and how the run is going. */
export function createObjectives({ design, stage, modes, bests, opener, notices }: Needs): Panel {
  const presets = whenNeeded(loadPresets, notices);
  const suggested = computed(() => {
    const wanted = stage.value.level.course.challenge?.suggests;
    return wanted ? presets()?.find(({ id }) => id === wanted) : undefined;
  });

  const element = el("section", { className: "card objectives", ariaLabel: "Objectives" });
  const clock = el("strong", "clock");
  const budget = el("p");
  const suggestion = button("text-button accent", () => opener.openPreset(suggested.value!));
  const fold = iconButton("Fold", ChevronUp, () => {
    const folded = element.classList.toggle("folded");
    fold.ariaExpanded = String(!folded);
  });

  const drawCard = (): void => {
    const { prefab, level } = stage.value;
    const { course } = level;
    const { challenge } = course;
    const done = modes.drive.value?.done.value;
    const isElsewhere = modes.current.value.name === "level" || !!modes.watching.value;
    element.hidden = isElsewhere || !(canBeWon(course) || done?.length);
    if (done) {
      fill(
        element,
        canBeWon(course) && clock,
        el("p", {}, challenge?.goal ?? ""),
        el("p", "faint", talliesOf(course, done)),
      );
      return;
    }
    fill(
      element,
      el("header", "row", el("h2", "grow", prefab.name ?? "Level"), fold),
      el("p", {}, challenge?.goal ?? "Reach the goal."),
      challenge && el("p", "faint", challenge.hint),
      challenge && medalTimes(challenge),
      challenge && budget,
      suggestion,
    );
  };
  const drawBudget = (): void => {
    const { challenge } = stage.value.level.course;
    if (!challenge) return;
    const { size } = design.value.graph;
    const { current } = bests.value;
    const times = [current && formatTime(current.run.result.time), formatEarlierBest(bests.value)].filter(Boolean);
    const record = times.length > 0 ? ` · Best ${times.join(" · ")}` : "";
    budget.className = size > challenge.budget ? "over" : "faint";
    setText(budget, `${size} of ${challenge.budget} blocks${record}`);
  };
  const drawSuggestion = (): void => {
    const name = suggested.value?.name;
    suggestion.hidden = !name || name === design.value.name;
    if (name) setText(suggestion, `Start from the ${name.toLowerCase()}`);
  };
  const draw = follow(drawCard, drawBudget, drawSuggestion);

  return {
    element,
    update() {
      draw();
      const drive = modes.drive.value;
      if (drive && !element.hidden) setText(clock, formatTime(drive.tick * TICK_SECONDS));
    },
  };
}

/** CSS pixels that the marker keeps from the screen's edges. */
const MARGIN = 90;
const BELOW_TOP_BAR = 108;
/** The top right corner that it keeps out of, where the clock is. */
const CORNER = { width: 270, height: 215 };

/** The next gate in order, else the nearest thing that is left to do. */
function nextPlace({ stage, followed, isOver, rewindingTo }: DriveMode): Vec3 | undefined {
  if (isOver || rewindingTo !== undefined) return undefined;
  const { course } = stage.level;
  const left = remaining(course, followed.progress);
  const { centre } = chassisMotionOf(followed);
  const next =
    course.checkpoints.find((each) => left.includes(each)) ??
    minBy(left.length > 0 ? left : course.goals, ({ position }) => distance(position, centre));
  return next?.position;
}

/** Hangs over what is next. When that is out of view, it points the way from the edge of the screen. */
export function createWaypoint(driving: ReadonlySignal<DriveMode | undefined>, view: Pick<View, "project">): Panel {
  const arrow = icon(Navigation2);
  const metres = el("span");
  const element = el("div", { className: "waypoint", ariaLabel: "The way to go" }, arrow, metres);
  return {
    element,
    update() {
      const drive = driving.value;
      const next = drive && nextPlace(drive);
      if (element.hidden !== !next) element.hidden = !next;
      if (!next) return;
      const from = chassisMotionOf(drive.followed).centre;
      const seen = view.project({ ...next, y: next.y + 3 });
      const halfX = innerWidth / 2;
      const halfY = innerHeight / 2;
      // What is behind the camera is thrown far off the bottom of the screen, on its own side.
      const x = (seen.x - halfX) * (seen.behind ? -1e3 : 1);
      const y = seen.behind ? 1e3 * (Math.abs(seen.y - halfY) + 1) : seen.y - halfY;
      const over = Math.max(Math.abs(x) / (halfX - clamp(MARGIN, 0, halfX / 3)), Math.abs(y) / (halfY - MARGIN), 1);
      const across = halfX + x / over;
      const down = halfY + y / over;
      const cornered = across > innerWidth - Math.min(CORNER.width, innerWidth / 3);
      element.style.translate = `${across}px ${Math.max(down, cornered ? CORNER.height : BELOW_TOP_BAR)}px`;
      arrow.style.rotate = `${over > 1 ? Math.atan2(x, -y) : Math.PI}rad`;
      setText(metres, `${Math.round(distance(next, from))} m`);
    },
  };
}
