// Plays a stretch of a run again for a video, on a simulation of its own, so that the run itself is not touched.
import type { Viewpoint } from "../../render/cameras/orbit.js";
import type { Simulator } from "../../sim/simulator.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import type { CheckedReplay } from "../drive/checked-replay.js";
import type { RunMode, RunNeeds } from "../drive/run-mode.js";
import type { RunOutput } from "../drive/run-output.js";
import { WatchMode } from "../drive/watch-mode.js";

export const FRAME_RATE = 30;
/** s of a run that a clip takes unless it is told otherwise, and s of video that it may be, as that is held in memory. */
export const [USUAL_CLIP, LONGEST_CLIP] = [15, 60];
/** Frames that the camera is given to swing into place before the first. */
const SETTLING_FRAMES = 2 * FRAME_RATE;

/** A stretch of a run in ticks, and the speed to play it at. */
export interface Cut {
  from: number;
  to: number;
  speed: number;
}

export interface Footage {
  simulator: Simulator;
  replay: CheckedReplay;
  /** The mode that is showing the run. It lends its snapshots and its camera. */
  shownBy: RunMode<RunNeeds>;
}

export const framesIn = ({ from, to, speed }: Cut): number =>
  Math.max(Math.round((FRAME_RATE * (to - from)) / TICK_RATE / speed), 1);

export const cutUpTo = (to: number): Cut => ({ from: Math.max(to - USUAL_CLIP * TICK_RATE, 0), to, speed: 1 });

/**
 * Shows each frame of a cut on `output`, a fixed step apart, and yields the view of it. While it is still on its way to
 * the first, it yields nothing now and then, so that the page can answer.
 */
export function* shotsOf(
  { simulator, replay, shownBy }: Footage,
  cut: Cut,
  output: RunOutput,
): Generator<Viewpoint | undefined> {
  // A clock that stands still never cuts a frame's ticks short.
  const player = new WatchMode(simulator, replay, { output, now: () => 0, stage: { value: replay.stage } });
  const { timeline } = player;
  try {
    // Short of the start, since it is in seeking that the player reads its frame.
    timeline.skipToward(cut.from - 1, shownBy.timeline);
    player.position = cut.from;
    player.speed.value = cut.speed;
    player.held = true;
    for (player.advance(0); player.isSeeking; player.advance(0)) yield;
    player.held = false;
    player.playing.value = true;
    player.lookLike(shownBy);
    player.pose();
    for (let i = 0; i < SETTLING_FRAMES; i++) player.aim(1 / FRAME_RATE);
    for (let frame = 0; frame < framesIn(cut); frame++) {
      player.advance(1 / FRAME_RATE);
      player.pose();
      yield player.aim(1 / FRAME_RATE);
    }
  } finally {
    timeline.dispose();
  }
}
