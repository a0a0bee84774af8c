import { distance, type Vec3 } from "../math/vec3.js";
import { rivalOf, type Course, type Progress } from "./course.js";

export interface Runner {
  progress: Progress;
  position: Vec3;
}

/** 1st, 2nd, 3rd, 4th… as far as a world has machines. */
export const ordinal = (place: number): string => `${place}${["st", "nd", "rd"][place - 1] ?? "th"}`;

const passed = ({ done }: Progress): number => done.filter(({ kind }) => kind === "checkpoint").length;

/** From 1. It stays at the last once that is done. */
export function lapOf({ race, checkpoints }: Course, progress: Progress): number {
  const laps = race?.laps ?? 1;
  return Math.min(Math.floor((laps * passed(progress)) / (checkpoints.length || 1)) + 1, laps);
}

/** The entrant numbers of those who race, the leader first. `runners` is by entrant number. */
export function standingsOf(course: Course, runners: readonly (Runner | undefined)[]): number[] {
  const rows = runners.flatMap((runner, entrant) => {
    if (!runner || (rivalOf(course, entrant)?.task ?? "race") !== "race") return [];
    const { progress, position } = runner;
    const gates = passed(progress);
    const next = course.checkpoints[gates] ?? course.goals[0];
    const gap = next ? distance(next.position, position) : 0;
    return [{ entrant, place: progress.outcome?.place ?? runners.length + 1, gates, gap }];
  });
  return rows.sort((a, b) => a.place - b.place || b.gates - a.gates || a.gap - b.gap).map(({ entrant }) => entrant);
}
