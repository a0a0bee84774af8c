import type { Run } from "../recording/run.js";
import { CLOSEST_GAP, FilmCamera, type Film } from "./film.js";
import { emptyFrame } from "./frame.js";
import type { Simulator, Timeline } from "./simulator.js";

export interface Checked {
  matches: boolean;
  /** One for each stay of a machine in the run. A run that does not match has none. */
  films: Film[];
}

/** Verifies a run, and films it on the way. One that cannot be run, or that panics the physics, does not match. */
export function checkRun(simulator: Simulator, run: Run): Checked {
  const frame = emptyFrame();
  const cameras: FilmCamera[] = [];
  /** By entrant number. */
  const rolling: (FilmCamera | undefined)[] = [];
  const film = (timeline: Timeline): void => {
    const { tick } = timeline;
    if (tick % CLOSEST_GAP !== 0) return;
    timeline.writeFrame(frame).entrants.forEach((entrant, number) => {
      if (entrant?.facts !== rolling[number]?.facts) {
        rolling[number] = entrant && new FilmCamera(entrant, number, tick, run.log.ticks * run.tracks.length);
        if (rolling[number]) cameras.push(rolling[number]);
      }
      if (entrant) rolling[number]!.watch(entrant, tick);
    });
  };
  try {
    const { matches } = simulator.verify(run, film);
    return { matches, films: matches ? cameras.map((camera) => camera.develop()) : [] };
  } catch {
    return { matches: false, films: [] };
  }
}
