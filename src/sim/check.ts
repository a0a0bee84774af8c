import type { Run } from "../recording/run.js";
import { FilmCamera, type Film } from "./film.js";
import { emptyFrame } from "./frame.js";
import type { Simulator } from "./simulator.js";

export interface Checked {
  matches: boolean;
  /** Of the first entrant, for as long as it keeps its machine. A run that does not match has none. */
  film?: Film;
}

/** Verifies a run, and films it on the way. One that cannot be run, or that panics the physics, does not match. */
export function checkRun(simulator: Simulator, run: Run): Checked {
  const frame = emptyFrame();
  let camera: FilmCamera | undefined;
  let filming = true;
  try {
    const { matches } = simulator.verify(run, (timeline) => {
      if (!filming || (camera && timeline.tick % camera.gap !== 0)) return;
      const [entrant] = timeline.writeFrame(frame).entrants;
      filming = entrant?.facts.blueprint === run.starters[0];
      if (!entrant || !filming) return;
      camera ??= new FilmCamera(entrant, run.log.ticks);
      camera.takeStill(entrant);
    });
    return { matches, film: matches ? camera?.develop() : undefined };
  } catch {
    return { matches: false };
  }
}
