import { ageOf, type Run } from "../../recording/run.js";
import type { Timeline } from "./timeline.js";

export interface Verdict {
  matches: boolean;
  completed: boolean;
  /** s */
  time: number;
}

/** Plays a timeline's log through, compares what comes of it with what the run claims, and frees the simulation. */
export function verify(timeline: Timeline, run: Run, watch?: (timeline: Timeline) => void): Verdict {
  try {
    watch?.(timeline);
    while (timeline.tick < run.log.ticks) {
      timeline.replay();
      watch?.(timeline);
    }
    const { result, tracks } = timeline.record();
    const { hash, completed, time } = result;
    const matches =
      ageOf(run) === "current" &&
      hash === run.result.hash &&
      completed === run.result.completed &&
      time === run.result.time &&
      run.tracks.every((track, entrant) => JSON.stringify(track) === JSON.stringify(tracks[entrant] ?? []));
    return { matches, completed, time };
  } finally {
    timeline.dispose();
  }
}
