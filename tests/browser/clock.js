/**
 * Runs in the page, and takes over the time that animation frames are told.
 *
 * On the "stepped" clock, time passes only in `virtualClock.run`. In between, the browser's frames go on with no time
 * passing, so panels, workers and downloads get on with their work, and the world stays as it is however long they take.
 *
 * On the "paced" clock, each of the browser's frames is 1/60 s long, so it does a real frame's work however slow the
 * machine is.
 *
 * Timers stay real on both: they guard real work, such as a worker that may have died.
 */
export function installClock(kind) {
  /** ms that a reading of `performance.now` takes: too little to use up a frame's budget, yet a loop on it still ends. */
  const READING_TIME = 0.001;
  const PACED_FRAME = 1000 / 60;

  const requestRealFrame = requestAnimationFrame.bind(window);
  const callbacks = new Map();
  let lastId = 0;
  let now = 0;
  let steppedLately = false;

  function runFrame(milliseconds) {
    now += milliseconds;
    for (const [id, callback] of [...callbacks]) {
      if (!callbacks.delete(id)) continue;
      try {
        callback(now);
      } catch (fault) {
        reportError(fault);
      }
    }
  }

  function onRealFrame() {
    requestRealFrame(onRealFrame);
    if (kind === "paced") runFrame(PACED_FRAME);
    else if (!steppedLately) runFrame(0);
    steppedLately = false;
  }

  /** Lets promises, timers and workers' messages in, as the gap between two real frames does. */
  const pause = () => scheduler.postTask(() => {});

  window.requestAnimationFrame = (callback) => {
    callbacks.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => void callbacks.delete(id);
  requestRealFrame(onRealFrame);
  if (kind === "paced") return;

  let reading = 0;
  performance.now = () => (reading = Math.max(reading + READING_TIME, now));
  window.virtualClock = {
    async run(frames, secondsEach) {
      for (let frame = 0; frame < frames; frame++) {
        steppedLately = true;
        runFrame(1000 * secondsEach);
        await pause();
      }
    },
  };
}
