// How a run stands, as the panel shows it while driving.
import type { Course, Progress } from "../../level/course.js";
import type { Level } from "../../level/level.js";
import { lapOf } from "../../level/race.js";
import { isMet, isOfBonus } from "../../level/triggers.js";
import type { Frame } from "../../sim/frame.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { standingsIn } from "../../sim/whereabouts.js";
import { gaugeOf, hasFigure } from "./readings.js";
import { aloneOn } from "./seating.js";

export interface Task {
  label: string;
  kind: "task" | "bonus" | "danger";
  state: "open" | "done" | "failed";
  gauge?: { text: string; share: number };
}

export interface Status {
  /** s on the run's clock, which is negative during the countdown. */
  seconds: number;
  /** s to the time limit. */
  left?: number;
  place?: { at: number; of: number };
  /** Short facts: the lap, gates, who is left. */
  tallies: string[];
  score?: { points: number; needed: number };
  /** Everyone in an arena. */
  contestants: { name: string; isOut: boolean }[];
  tasks: Task[];
}

function talliesOf(course: Course, progress: Progress): string[] {
  const count = (kind: Progress["done"][number]["kind"]): number =>
    progress.done.filter((each) => each.kind === kind).length;
  const tally = (name: string, done: number, all: number): string[] => (all > 0 ? [`${name} ${done} of ${all}`] : []);
  const laps = course.race?.laps ?? 1;
  const lap = lapOf(course, progress);
  const gates = course.checkpoints.length / laps;
  return [
    ...(laps > 1 ? tally("Lap", lap, laps) : []),
    ...tally("Gates", count("checkpoint") - (lap - 1) * gates, gates),
    ...tally("Pickups", count("pickup"), course.pickups.length),
    ...tally("Targets", count("target"), course.targets.length),
  ];
}

function tasksOf(course: Course, progress: Progress, seconds: number): Task[] {
  const tasks = course.triggers.flatMap((trigger, i): Task[] => {
    const { does, label, hold, gauge, lasting, conditions } = trigger;
    const isAsked = does === "task" || isOfBonus(trigger);
    if (!label || !(isAsked || gauge)) return [];
    const { reading = 0, since } = progress.triggers?.[i] ?? {};
    const happened = isMet(course, progress, i);
    const isBad = does === "spoil" || does === "lose";
    const kind = isOfBonus(trigger) ? "bonus" : isBad ? "danger" : "task";
    // A bonus that is judged at the finish is not won before it.
    const isSettled = does === "bonus" && lasting ? !!progress.bonus : happened;
    const task: Task = { label, kind, state: isSettled ? (isBad ? "failed" : "done") : "open" };
    if (isSettled) return [task];
    if (hold > 0 && since !== undefined && !happened)
      task.gauge = { text: `${Math.max(since + hold - seconds, 0).toFixed(1)} s`, share: (seconds - since) / hold };
    else if (progress.triggers && (gauge || (!isBad && conditions[0].is === "atLeast" && conditions.length === 1)))
      task.gauge = gauge || hasFigure(conditions[0]) ? gaugeOf(conditions[0], reading) : undefined;
    return [task];
  });
  const hold = Math.max(0, ...course.goals.map((goal) => goal.hold));
  if (hold > 0 && progress.heldSince !== undefined && !progress.outcome) {
    const held = seconds - progress.heldSince;
    const gauge = { text: `${Math.max(hold - held, 0).toFixed(1)} s`, share: held / hold };
    tasks.push({ label: "Hold it there", kind: "task", state: "open", gauge });
  }
  return tasks.sort((a, b) => Number(a.kind === "bonus") - Number(b.kind === "bonus"));
}

function placeOf(level: Level, frame: Frame, seat: number): Status["place"] {
  const order = level.course.race ? standingsIn(level, frame) : [];
  return order.length > 1 ? { at: order.indexOf(seat) + 1, of: order.length } : undefined;
}

/** `progress` is the player's. */
export function statusOf(level: Level, frame: Frame, progress: Progress, seating = aloneOn(level.course)): Status {
  const { course } = level;
  const { seat, nameOf } = seating;
  const { outcome, score = 0 } = progress;
  const seconds = outcome?.won ? outcome.seconds : frame.tick * TICK_SECONDS - course.countdown;
  const limit = course.challenge?.limit;
  const contestants = (course.arena ? frame.entrants : []).flatMap((each, entrant) =>
    each ? { name: nameOf(entrant), isOut: each.progress.outcome?.won === false } : [],
  );
  return {
    seconds,
    left: limit ? Math.max(limit - Math.max(seconds, 0), 0) : undefined,
    place: placeOf(level, frame, seat),
    tallies: talliesOf(course, progress),
    score: course.scoring || score !== 0 ? { points: score, needed: course.scoring?.needed ?? 0 } : undefined,
    contestants,
    tasks: tasksOf(course, progress, seconds),
  };
}
