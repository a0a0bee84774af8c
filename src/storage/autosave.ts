const KEY = "snapyard.draft";
/** ms of quiet before a save. */
const DELAY = 300;

/** Keeps the machine in hand across reloads. */
export class Autosave {
  private pending?: () => string;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly onFailure: () => void,
    signal: AbortSignal,
  ) {
    for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, () => this.flush(), { signal });
  }

  load(): string | null {
    try {
      return localStorage.getItem(KEY);
    } catch {
      return null;
    }
  }

  schedule(write: () => string): void {
    this.pending = write;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), DELAY);
  }

  flush(): void {
    try {
      if (this.pending) localStorage.setItem(KEY, this.pending());
    } catch {
      this.onFailure();
    }
    this.pending = undefined;
  }
}
