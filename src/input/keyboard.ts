import { COMMAND_IDS, isAction, KEY_COMMANDS, nameOfKey, type CommandId, type Scope } from "./keymap.js";

export const isSheetOpen = (): boolean => !!document.querySelector("dialog[open]");

/** Whether a key pressed here is the focused control's own business. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { target, code } = event;
  if (isSheetOpen()) return true;
  // For a moment after a sheet closes, the focus is still on the button that closed it.
  if (!(target instanceof HTMLElement) || target.closest("dialog")) return false;
  if (target.closest("textarea, select, [contenteditable], input:not([type=checkbox], [type=range])")) return true;
  if (target.matches("input")) return code === "Space" || code.startsWith("Arrow");
  return target.matches("button, a, summary") && (code === "Space" || code.endsWith("Enter"));
}

function chordOf({ ctrlKey, metaKey, shiftKey, code }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${code}` : code;
}

/** Turns physical keys into commands, and tracks which are held. */
export class Keyboard {
  scope: Scope = "build";
  /** The player's own keys, where they differ from the usual ones. */
  rebound: Partial<Record<CommandId, string[]>> = {};
  /** Keys that the machine being driven has taken for its own blocks. They run no command. */
  claimed: ReadonlySet<string> = new Set();
  private readonly held = new Set<string>();
  /** Pressed since the last `forgetTaps`, so that a tap between two slow frames still counts. */
  private readonly tapped = new Set<string>();

  constructor(onCommand: (id: CommandId) => void, signal: AbortSignal) {
    let pressed: Element | null | undefined;
    addEventListener("pointerdown", ({ target }) => (pressed = (target as Element).closest?.("select, label")), {
      signal,
    });
    addEventListener(
      "keydown",
      (event) => {
        // A list that was opened by pointer and closed unchanged keeps the focus, and would change on a driving key.
        const { target } = event;
        if (event.code === "Tab") pressed = undefined;
        if (event.code === "Escape" && target instanceof HTMLButtonElement && !isSheetOpen()) target.blur();
        if (target instanceof HTMLSelectElement && pressed?.contains(target) && !isSheetOpen()) {
          event.preventDefault();
          target.blur();
        } else if (belongsToControl(event)) return;
        const control = event.ctrlKey || event.metaKey;
        if (!control) for (const set of [this.held, this.tapped]) set.add(event.code);
        const chord = chordOf(event);
        if (this.claimed.has(chord)) return event.preventDefault();
        const id = COMMAND_IDS.find((each) => this.isInScope(each) && this.keysOf(each).includes(chord));
        if (!id || event.altKey) return;
        // The browser's own copy and paste events must still come.
        if (id !== "copy" && id !== "paste") event.preventDefault();
        if (!event.repeat || control) onCommand(id);
      },
      { signal },
    );
    // macOS sends no key-up for a key that is released while ⌘ is down.
    addEventListener("keyup", ({ code }) => (code.startsWith("Meta") ? this.releaseAll() : this.held.delete(code)), {
      signal,
    });
    for (const type of ["blur", "visibilitychange"]) addEventListener(type, () => this.releaseAll(), { signal });
  }

  keysOf(id: CommandId): string[] {
    return this.rebound[id] ?? KEY_COMMANDS[id].keys;
  }

  /** How a command's first key is written on screen. */
  nameOf(id: CommandId): string {
    return nameOfKey(this.keysOf(id)[0] ?? "?");
  }

  isDown(code: string): boolean {
    return this.held.has(code) || this.tapped.has(code);
  }

  isHeld(id: CommandId): boolean {
    return this.keysOf(id).some((code) => this.isDown(code) && !this.claimed.has(code));
  }

  /**
   * The actions that held keys ask for. A key that is bound to two works the later one if the machine has a use for it,
   * so the arrows drive a car and fly a plane.
   */
  readActions(isUsed: (action: string) => boolean): Record<string, number> {
    const byKey = new Map<string, CommandId>();
    for (const id of COMMAND_IDS) {
      if (!isAction(id)) continue;
      for (const code of this.keysOf(id))
        if (this.isDown(code) && (!byKey.has(code) || isUsed(id.slice(0, -1)))) byKey.set(code, id);
    }
    const actions: Record<string, number> = {};
    for (const id of new Set(byKey.values()))
      actions[id.slice(0, -1)] = (actions[id.slice(0, -1)] ?? 0) + (id.endsWith("+") ? 1 : -1);
    return actions;
  }

  forgetTaps(): void {
    this.tapped.clear();
  }

  private releaseAll(): void {
    this.held.clear();
    this.tapped.clear();
  }

  private isInScope(id: CommandId): boolean {
    return [this.scope, "any"].includes(KEY_COMMANDS[id].scope);
  }
}

/** The next key or chord pressed, kept from the game. Escape, or a click anywhere, gives nothing. */
export function captureKey(): Promise<string | undefined> {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  return new Promise<string | undefined>((resolve) => {
    addEventListener("pointerdown", () => resolve(undefined), options);
    addEventListener(
      "keydown",
      (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
        if (!/^(Control|Meta)/.test(event.code) && !(event.ctrlKey && event.key === "Shift"))
          resolve(event.code === "Escape" ? undefined : chordOf(event));
      },
      options,
    );
  }).finally(() => listening.abort());
}
