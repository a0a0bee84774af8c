// What a run missed, and by how much.
import type { Course, Progress } from "../../level/course.js";
import { starsOf } from "../../level/stars.js";
import { isMet, isOfBonus, meets } from "../../level/triggers.js";
import { formatReading, hasFigure, type NearestReadings } from "./readings.js";

type Nearest = Pick<NearestReadings, "of">;

/** Why the trigger with an index did not give what it might have, if a figure can say so. */
function shortfallOf(course: Course, progress: Progress, index: number, nearest: Nearest): string | undefined {
  const { does, lasting, hold, conditions } = course.triggers[index];
  const [first] = conditions;
  const state = progress.triggers?.[index];
  if (does === "spoil") return state?.firedAt === undefined ? undefined : `Lost at ${state.firedAt.toFixed(1)} s`;
  const reading = lasting ? state?.reading : nearest.of(index);
  if (reading === undefined) return undefined;
  if (meets(first, reading)) return hold > 0 && conditions.length === 1 ? `Not held for ${hold} s` : undefined;
  if (!hasFigure(first)) return undefined;
  const had = formatReading(first, reading);
  if (first.measure === "place") return `You were ${had}`;
  const gap = formatReading(first, Math.abs(first.amount - reading));
  if (first.is === "atLeast") return `${gap} short`;
  return first.measure === "damage" ? `${had} damage` : `${gap} over`;
}

/** For a run that was won: why each star was missed. One that was earned has nothing. */
export function missesOf(course: Course, progress: Progress, blocks: number, nearest: Nearest): (string | undefined)[] {
  const { challenge, triggers } = course;
  const { outcome } = progress;
  if (!outcome?.won || !challenge) return [];
  const [, bonus, mastery] = starsOf(course, progress, blocks);
  const failed = triggers.flatMap((trigger, i) =>
    isOfBonus(trigger) && isMet(course, progress, i) === (trigger.does === "spoil") ? i : [],
  );
  const why = failed.map((i) => shortfallOf(course, progress, i, nearest)).find(Boolean) ?? "Missed";
  const extra = blocks - challenge.par;
  // Rounded up, so that a miss never reads as 0.00 s.
  const late = Math.ceil(100 * (outcome.seconds - challenge.medals[0]) - 1e-6) / 100;
  const over = challenge.par > 0 ? `${extra} block${extra > 1 ? "s" : ""} too many` : `${late.toFixed(2)} s too slow`;
  return [undefined, bonus ? undefined : why, mastery ? undefined : over];
}

/** For a run that was lost: what was still to do. */
export function leftUndone(course: Course, progress: Progress, nearest: Nearest): string[] {
  const short = (course.scoring?.needed ?? 0) - (progress.score ?? 0);
  const tasks = course.triggers.flatMap(({ does, label }, i) => {
    if (does !== "task" || !label || isMet(course, progress, i)) return [];
    return [label, shortfallOf(course, progress, i, nearest)].filter(Boolean).join(" · ");
  });
  const left = (name: string, kind: Progress["done"][number]["kind"], all: { id: string }[]): string[] => {
    const count = all.filter(({ id }) => !progress.done.some((each) => each.kind === kind && each.id === id)).length;
    return count > 0 ? [`${count} of ${all.length} ${name} left`] : [];
  };
  return [
    ...tasks,
    ...(course.scoring?.needed && short > 0 ? [`${short.toLocaleString("en")} points short`] : []),
    ...left("gates", "checkpoint", course.checkpoints),
    ...left(
      "pickups",
      "pickup",
      course.pickups.filter(({ required }) => required),
    ),
    ...left("targets", "target", course.targets),
  ];
}
