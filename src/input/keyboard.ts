import { COMMAND_IDS, KEY_COMMANDS, type CommandId, type Scope } from "./keymap.js";

/** Whether a key pressed here is the focused control's own business. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { target, code } = event;
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest("dialog[open], textarea, select, [contenteditable], input:not([type=checkbox], [type=range])"))
    return true;
  if (target.matches("input")) return code === "Space" || code.startsWith("Arrow");
  return target.matches("button, a, summary") && (code === "Space" || code.endsWith("Enter"));
}

/** Turns physical keys into commands, and tracks which are held. */
export class Keyboard {
  scope: Scope = "build";
  /** The player's own keys, where they differ from the usual ones. */
  rebound: Partial<Record<CommandId, string[]>> = {};
  private readonly held = new Set<string>();
  /** Pressed since the last `forgetTaps`, so that a tap between two slow frames still counts. */
  private readonly tapped = new Set<string>();

  constructor(onCommand: (id: CommandId) => void, signal: AbortSignal) {
    addEventListener(
      "keydown",
      (event) => {
        if (belongsToControl(event)) return;
        const control = event.ctrlKey || event.metaKey;
        if (!control) for (const set of [this.held, this.tapped]) set.add(event.code);
        const chord = control ? `Ctrl+${event.shiftKey ? "Shift+" : ""}${event.code}` : event.code;
        const id = COMMAND_IDS.find((each) => this.isInScope(each) && this.keysOf(each).includes(chord));
        if (!id || event.altKey) return;
        event.preventDefault();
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

  isDown(code: string): boolean {
    return this.held.has(code) || this.tapped.has(code);
  }

  isHeld(id: CommandId): boolean {
    return this.keysOf(id).some((code) => this.isDown(code));
  }

  /** The actions that held keys ask for. Those at 0 are left out. */
  readActions(): Record<string, number> {
    const actions: Record<string, number> = {};
    for (const id of COMMAND_IDS) {
      const sign = id.endsWith("+") ? 1 : id.endsWith("-") ? -1 : 0;
      if (sign !== 0 && this.isHeld(id)) actions[id.slice(0, -1)] = (actions[id.slice(0, -1)] ?? 0) + sign;
    }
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
