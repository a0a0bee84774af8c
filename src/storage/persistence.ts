import { signal } from "@preact/signals-core";
import { recall, remember } from "./web-storage.js";

/** It is not a preference, because a backup would carry that to a browser whose player has not been told. */
const WARNED = "snapyard.warnedOfEviction";

export const EVICTION_WARNING =
  "This browser may delete your garage when space runs low, and Safari does after seven days without a visit.";

/** Whether the browser has promised to keep what the game stores. */
export class Persistence {
  readonly isRefused = signal(false);

  /** `warn` is called once in a browser's life, if it makes no promise. */
  constructor(private readonly warn: () => void) {}

  /** Firefox puts the question to the player, so ask only when there is something to keep. */
  async ask(): Promise<void> {
    this.isRefused.value = !(await isGranted());
    if (!this.isRefused.value || recall(WARNED)) return;
    remember(WARNED, "yes");
    this.warn();
  }
}

async function isGranted(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    // A page that is served over plain HTTP has no `navigator.storage`.
    return false;
  }
}
