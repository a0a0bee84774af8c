import { effect, type ReadonlySignal } from "@preact/signals-core";
import { messageOf } from "../checks/validate.js";
import { cutUpTo, FRAME_RATE, framesIn, shotsOf, USUAL_CLIP, type Cut, type Footage } from "../modes/clip/shots.js";
import { PictureAndSound } from "../modes/drive/picture-and-sound.js";
import { WatchMode } from "../modes/drive/watch-mode.js";
import type { Mode } from "../modes/mode.js";
import type { Notices } from "../modes/notices.js";
import { Video } from "../render/video.js";
import type { View } from "../render/view.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { openClipSheet, type ClipSheet } from "../ui/clip/clip-sheet.js";
import { download } from "../ui/widgets/file-access.js";

interface Needs {
  view: View;
  mode: ReadonlySignal<Mode>;
  notices: Pick<Notices, "say">;
  onClose(): void;
}

const SILENCE = { hear() {}, follow() {} };
/** A frame waits for its terrain so many times, so many ms each, and then makes do with coarser ground. */
const [MOST_WAITS, WAIT] = [100, 20];
const NO_ENCODER =
  "This browser cannot make videos. The run is still here: share its replay, or open that in another browser.";

const pause = (ms = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Saves a clip. Its sheet holds the run still, and while it films, the view is its own. */
export class ClipSession {
  isFilming = false;
  private readonly lifetime = new AbortController();
  private readonly sheet: ClipSheet;

  constructor(
    private readonly needs: Needs,
    private readonly footage: Footage,
  ) {
    const { shownBy, replay } = footage;
    const { ticks } = replay.run.log;
    this.sheet = openClipSheet(() => this.close());
    // A dropped file or a link can open something else meanwhile.
    const stop = effect(() => void (needs.mode.value !== shownBy && this.close()));
    this.onClose(() => {
      stop();
      this.sheet.close();
      needs.onClose();
    });
    if (shownBy instanceof WatchMode) this.offerCuts(shownBy);
    else void this.save(cutUpTo(ticks));
  }

  close(): void {
    this.lifetime.abort();
  }

  private onClose(act: () => void): void {
    this.lifetime.signal.addEventListener("abort", act);
  }

  /** The replay behind the sheet shows the end that is being moved, and is put back afterwards. */
  private offerCuts(watch: WatchMode): void {
    const { position, length } = watch;
    const playing = watch.playing.value;
    this.onClose(() => {
      watch.position = position;
      watch.playing.value = playing;
    });
    // It ends at the playhead, unless that has only just set off.
    const cut = cutUpTo(position > TICK_RATE ? position : Math.min(length, USUAL_CLIP * TICK_RATE));
    this.sheet.offer({
      cut: { ...cut, speed: watch.speed.value },
      length,
      show: (tick) => (watch.position = tick),
      save: (chosen) => void this.save(chosen),
    });
  }

  private async save(cut: Cut): Promise<void> {
    const { view, notices } = this.needs;
    const { signal } = this.lifetime;
    let video: Video | undefined;
    this.sheet.showProgress(0);
    try {
      video = await Video.start(view.canvas, FRAME_RATE);
      if (!video) return this.sheet.showFault(NO_ENCODER);
      if (!signal.aborted) await this.film(cut, video);
      if (signal.aborted) return;
      const { extension, bytes } = await video.finish();
      if (signal.aborted) return;
      download(this.footage.replay.name, extension, bytes);
      notices.say("The clip is saved.");
      this.close();
    } catch (fault) {
      this.sheet.showFault(`The clip could not be made. (${messageOf(fault)})`);
    } finally {
      await video?.discard();
    }
  }

  private async film(cut: Cut, video: Video): Promise<void> {
    const { view } = this.needs;
    const { signal } = this.lifetime;
    const { effects } = view.dressing!;
    const takeView = (isTaken: boolean): void => {
      if (this.isFilming === isTaken) return;
      this.isFilming = isTaken;
      view.ghost.group.visible = !isTaken;
      effects.showAids(!isTaken);
      effects.clear();
      view.invalidate();
    };
    takeView(true);
    this.onClose(() => takeView(false));
    let frames = 0;
    try {
      for (const viewpoint of shotsOf(this.footage, cut, new PictureAndSound(view, SILENCE))) {
        if (viewpoint) {
          view.setViewpoint(viewpoint);
          await this.awaitGround();
          if (signal.aborted) return;
          view.invalidate();
          view.render(cut.from / TICK_RATE + (cut.speed * frames) / FRAME_RATE);
          await video.add(view.canvas);
          this.sheet.showProgress(++frames / framesIn(cut));
        }
        await pause();
        if (signal.aborted) return;
      }
    } finally {
      takeView(false);
    }
  }

  private async awaitGround(): Promise<void> {
    const { ground, camera, quality, underwater } = this.needs.view;
    for (let waits = 0; waits < MOST_WAITS && !this.lifetime.signal.aborted; waits++) {
      ground.update(camera, quality, underwater.isOn);
      if (ground.missing === 0) return;
      await pause(WAIT);
    }
  }
}
