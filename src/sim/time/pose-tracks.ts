import { packPose, POSE_TICKS, trackLengthOf, type PoseTrack } from "../../recording/pose-track.js";
import type { Simulation } from "../world/simulation.js";

/** Notes where each entrant is, every POSE_TICKS. */
export class PoseTracks {
  /** By time, then by entrant. */
  private readonly rows: (number[] | undefined)[][] = [];

  note(sim: Simulation): void {
    if (sim.tick !== this.rows.length * POSE_TICKS) return;
    this.rows.push(sim.entrants.map((entrant) => entrant && packPose(entrant.pose)));
  }

  forgetAfter(tick: number): void {
    this.rows.length = trackLengthOf(tick);
  }

  /** By entrant number, as a run holds them. */
  upTo(tick: number): PoseTrack[] {
    const rows = this.rows.slice(0, trackLengthOf(tick));
    const tracks = rows[0].map((_, entrant) => {
      let held = rows.find((row) => row[entrant])?.[entrant];
      if (!held) return [];
      return rows.map((row) => {
        held = row[entrant] ?? held;
        return held!;
      });
    });
    return tracks.slice(0, tracks.findLastIndex((track) => track.length > 0) + 1);
  }
}
