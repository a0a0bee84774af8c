import type { ReadonlySignal } from "@preact/signals-core";
import { Check, Circle, Star, TriangleAlert, X, type IconNode } from "lucide";
import { canBeWon } from "../../level/goals.js";
import { ordinal } from "../../level/race.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { statusOf, type Status, type Task } from "../../modes/mission/status.js";
import { formatTime } from "../drive/times.js";
import { el, fill, icon, setText, type Panel } from "../widgets/dom.js";

/** s before the limit at which the time left turns red. */
const HURRY = 10;

const OPEN_ICONS: Record<Task["kind"], IconNode> = { task: Circle, bonus: Star, danger: TriangleAlert };
const iconOf = ({ kind, state }: Task): IconNode => ({ open: OPEN_ICONS[kind], done: Check, failed: X })[state];

/** Returns a function that calls `draw` only when what it is given has changed. */
function whenChanged<Shown>(draw: (shown: Shown) => unknown): (shown: Shown) => void {
  let last: string | undefined;
  return (shown) => {
    const next = JSON.stringify(shown);
    if (next !== last) draw(shown);
    last = next;
  };
}

function barOf(share: number): HTMLElement {
  const bar = el("i", "bar");
  bar.style.setProperty("--share", String(Math.min(share, 1)));
  return bar;
}

function rowOf(task: Task): HTMLElement {
  const { label, kind, state, gauge } = task;
  return el(
    "li",
    `${kind} ${state}`,
    icon(iconOf(task)),
    el("span", "grow", label),
    gauge && barOf(gauge.share),
    gauge && el("span", "reading", gauge.text),
  );
}

/** How the run is going. */
export function createHud(driving: ReadonlySignal<DriveMode | undefined>): Panel {
  const [clock, place, goal, left] = [el("strong", "clock"), el("span", "place"), el("p", "goal"), el("p")];
  const [tallies, score, field, tasks] = [el("p", "faint"), el("p", "score"), el("p", "field-left"), el("ul", "tasks")];
  const parts = [el("div", "row lead", clock, place), left, goal, score, tallies, field, tasks];
  const element = el("section", { className: "card objectives hud", hidden: true }, ...parts);

  const drawPlace = whenChanged((shown: Status["place"]) =>
    fill(place, shown && el("strong", {}, ordinal(shown.at)), shown && ` of ${shown.of}`),
  );
  const drawScore = whenChanged((shown: Status["score"]) => {
    if (!shown) return fill(score);
    const { points, needed } = shown;
    const rest = needed > 0 ? ` / ${needed.toLocaleString("en")} points` : " points";
    return fill(score, el("strong", {}, points.toLocaleString("en")), rest, needed > 0 && barOf(points / needed));
  });
  const drawField = whenChanged((all: Status["contestants"]) => {
    const count = all.filter(({ isOut }) => !isOut).length;
    const names = all.map(({ name, isOut }) => el(isOut ? "s" : "span", {}, name));
    fill(field, all.length > 0 && el("strong", {}, `${count} of ${all.length} left`), ...names);
  });
  const drawTasks = whenChanged((all: Task[]) => fill(tasks, ...all.map(rowOf)));

  return {
    element,
    update() {
      const drive = driving.value;
      const course = drive?.stage.level.course;
      const isShown = !!course && (canBeWon(course) || drive.followed.progress.done.length > 0);
      if (element.hidden === isShown) {
        element.hidden = !isShown;
        element.ariaLabel = isShown ? "Objectives" : null;
      }
      if (!isShown) return;
      const status = statusOf(drive.stage.level, drive.frame, drive.followed.progress, drive.seating);
      setText(clock, canBeWon(course) ? formatTime(Math.max(status.seconds, 0)) : "");
      setText(left, status.left === undefined ? "" : `${Math.ceil(status.left)} s left`);
      left.classList.toggle("over", (status.left ?? Infinity) <= HURRY);
      // Tasks say the same, and more exactly.
      setText(goal, status.tasks.some(({ kind }) => kind === "task") ? "" : (course.challenge?.goal ?? ""));
      setText(tallies, status.tallies.join(" · "));
      drawPlace(status.place);
      drawScore(status.score);
      drawField(status.contestants);
      drawTasks(status.tasks);
    },
  };
}
