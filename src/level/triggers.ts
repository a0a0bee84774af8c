import type { Condition, Course, Progress, Trigger, TriggerState } from "./course.js";
import { METERS } from "./measures.js";
import type { Observation } from "./observation.js";

const UNFIRED: TriggerState = { count: 0, on: false, reading: 0 };

export const meets = ({ is, amount }: Condition, value: number): boolean =>
  is === "atLeast" ? value >= amount : value <= amount;

function holds(condition: Condition, seen: Observation, progress: Progress): boolean {
  return meets(condition, METERS[condition.measure](condition, seen, progress));
}

function advance(trigger: Trigger, state: TriggerState, seen: Observation, progress: Progress): TriggerState {
  const { conditions, hold, repeats, lasting, gauge } = trigger;
  const isSpent = state.count > 0 && !repeats;
  if (isSpent && !lasting && !gauge) return state;
  const [first] = conditions;
  const value = METERS[first.measure](first, seen, progress);
  const allHold = meets(first, value) && conditions.every((each) => each === first || holds(each, seen, progress));
  const since = allHold ? (state.since ?? seen.seconds) : undefined;
  const on = since !== undefined && seen.seconds - since >= hold;
  const reading = Math.round(10 * value) / 10;
  if (on && !state.on && !isSpent) return { count: state.count + 1, firedAt: seen.seconds, since, on, reading };
  return since === state.since && on === state.on && reading === state.reading
    ? state
    : { ...state, since, on, reading };
}

/** Each trigger sees the others as they were a tick ago, so their order does not matter. */
export function judgeTriggers({ triggers }: Course, progress: Progress, seen: Observation): Progress {
  if (triggers.length === 0) return progress;
  const before = progress.triggers ?? triggers.map(() => UNFIRED);
  const after = triggers.map((trigger, i) => advance(trigger, before[i], seen, progress));
  return progress.triggers && after.every((state, i) => state === before[i])
    ? progress
    : { ...progress, triggers: after };
}

/** Those that fired between one progress and the next. */
export function firedBetween({ triggers }: Course, before: Progress, after: Progress): Trigger[] {
  if (before.triggers === after.triggers) return [];
  return triggers.filter((_, i) => after.triggers![i].count > (before.triggers?.[i].count ?? 0));
}

/** Whether the trigger with an index counts as done, or as having happened. */
export function isMet({ triggers }: Course, progress: Progress, index: number): boolean {
  const state = progress.triggers?.[index] ?? UNFIRED;
  return triggers[index].lasting ? state.on : state.count > 0;
}

export const isOfBonus = ({ does }: Trigger): boolean => does === "bonus" || does === "spoil";

/** For a run that has just been won. */
export function earnsBonus(course: Course, progress: Progress, seen: Observation): boolean {
  return course.triggers.every(({ does, lasting, conditions }, i) => {
    if (does === "spoil") return !isMet(course, progress, i);
    // The finish itself can settle a condition, such as the place.
    if (does === "bonus" && lasting) return conditions.every((each) => holds(each, seen, progress));
    return does !== "bonus" || isMet(course, progress, i);
  });
}
