import { effect, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../audio/sound.js";
import type { CommandId } from "../input/keymap.js";
import type { Keyboard } from "../input/keyboard.js";
import type { Mode } from "../modes/mode.js";
import { PhotoCamera } from "../modes/photo/photo-camera.js";
import type { TimeOfDay } from "../modes/time-of-day.js";
import type { Viewpoint } from "../render/cameras/orbit.js";
import type { View } from "../render/view.js";
import type { Stage } from "../sim/stage.js";
import { createPhotoPanel } from "../ui/photo/photo-panel.js";
import type { Interface } from "./interface.js";

interface Needs {
  view: View;
  ui: Interface;
  mode: ReadonlySignal<Mode>;
  stage: ReadonlySignal<Stage>;
  timeOfDay: TimeOfDay;
  keyboard: Pick<Keyboard, "isDown" | "forgetTaps">;
  sound: Pick<Sound, "follow">;
  onClose(): void;
}

/** Photo mode. While it lasts the mode under it is given no time and no input, and the picture stays as it was left. */
export class PhotoSession {
  readonly camera: PhotoCamera;
  readonly best;
  private readonly lifetime = new AbortController();

  /** `seconds` is the time at which water and trees are held. */
  constructor(
    private readonly needs: Needs,
    readonly seconds: number,
  ) {
    const { view, ui, mode, stage, timeOfDay, keyboard, sound } = needs;
    const { signal: lifetime } = this.lifetime;
    this.best = signal(view.quality.name === "high");
    this.camera = new PhotoCamera(view.viewpoint, {
      terrain: (view.stage ?? stage.value).terrain,
      isDown: (code) => keyboard.isDown(code),
      height: () => view.canvas.clientHeight,
    });
    const { camera, best } = this;
    const save = (): void => ui.command("screenshot");
    const panel = createPhotoPanel({ camera, timeOfDay, best, save, close: () => this.close() }, lifetime);
    mode.value.hover();
    sound.follow();
    view.dressing?.effects.showAids(false);
    ui.element.classList.add("photographing");
    ui.element.after(panel);
    // A dropped file or a link can open something else meanwhile.
    const [under, on] = [mode.value, stage.value];
    const stop = effect(() => void ((mode.value !== under || stage.value !== on) && this.close()));
    lifetime.addEventListener("abort", () => {
      stop();
      panel.remove();
      ui.element.classList.remove("photographing");
      view.dressing?.effects.showAids(true);
      view.invalidate();
      needs.onClose();
    });
  }

  aim(dt: number): Viewpoint {
    const viewpoint = this.camera.aim(dt);
    this.needs.keyboard.forgetTaps();
    return viewpoint;
  }

  command(id: CommandId): void {
    if (id === "photo") this.close();
    else if (id === "screenshot" || id === "mute") this.needs.ui.command(id);
  }

  close(): void {
    this.lifetime.abort();
  }
}
