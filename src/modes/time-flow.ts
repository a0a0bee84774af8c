import { signal } from "@preact/signals-core";

/** How the player has set time to run in a sandbox. */
export class TimeFlow {
  readonly paused = signal(false);
  /** Simulated seconds in a real one. */
  readonly scale = signal(1);

  reset(): void {
    this.paused.value = false;
    this.scale.value = 1;
  }
}
