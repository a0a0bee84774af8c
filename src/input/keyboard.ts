import { nameOfKey } from "./key-names.js";
import { actionOf, COMMAND_IDS, KEY_COMMANDS, type CommandId, type Scope } from "./keymap.js";

function modifiersOf({ ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}` : "";
}

/** A layout of another script, such as Russian, has its shortcuts where the US layout has their letters. */
function letterOf({ key = "", code }: KeyboardEvent): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  const isPunctuation = /^[!-~]$/.test(key);
  return isPunctuation ? undefined : /^Key([A-Z])$/.exec(code)?.[1];
}

/** A letter with Ctrl goes by the letter, and any other key by its position. */
function chordOf(event: KeyboardEvent): string {
  const modifiers = modifiersOf(event);
  return modifiers + ((modifiers && letterOf(event)) || event.code);
}

interface Needs {
  /** Where key events arrive: the window, in the page. */
  source: EventTarget;
  onCommand(id: CommandId): void;
  /** The player's own keys, where they differ from the usual ones. */
  rebound(): Partial<Record<CommandId, string[]>>;
  /** False for a press that something else, such as a text box, has a use for. */
  isForGame(event: KeyboardEvent): boolean;
}

/** Turns keys into commands, and tracks which are held. */
export class Keyboard {
  scope: Scope = "build";
  /** Keys that the machine being driven has taken for its own blocks. They run no command. */
  claimed: ReadonlySet<string> = new Set();
  /** A command that is on offer just now. Its key runs it, whatever else that key is for. */
  offered?: CommandId;
  private readonly held = new Set<string>();
  /** Pressed since the last `forgetTaps`, so that a tap between two slow frames still counts. */
  private readonly tapped = new Set<string>();

  constructor(
    private readonly needs: Needs,
    signal: AbortSignal,
  ) {
    const { source } = needs;
    source.addEventListener("keydown", (event) => this.press(event as KeyboardEvent), { signal });
    source.addEventListener("keyup", (event) => this.release(event as KeyboardEvent), { signal });
    for (const type of ["blur", "visibilitychange"]) source.addEventListener(type, () => this.releaseAll(), { signal });
  }

  keysOf(id: CommandId): string[] {
    return this.needs.rebound()[id] ?? KEY_COMMANDS[id].keys;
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
      const held = actionOf(id);
      if (!held) continue;
      for (const code of this.keysOf(id))
        if (this.isDown(code) && (!byKey.has(code) || isUsed(held.action))) byKey.set(code, id);
    }
    const actions: Record<string, number> = {};
    for (const id of new Set(byKey.values())) {
      const { action, value } = actionOf(id)!;
      actions[action] = (actions[action] ?? 0) + value;
    }
    return actions;
  }

  forgetTaps(): void {
    this.tapped.clear();
  }

  private press(event: KeyboardEvent): void {
    if (!this.needs.isForGame(event)) return;
    const control = event.ctrlKey || event.metaKey;
    if (!control) {
      this.held.add(event.code);
      this.tapped.add(event.code);
    }
    const position = modifiersOf(event) + event.code;
    const offered = this.offered && this.keysOf(this.offered).includes(position) ? this.offered : undefined;
    if (!offered && this.claimed.has(position)) return event.preventDefault();
    // A chord that is bound by position is the player's own, so it comes first.
    const id = offered ?? this.commandOn(position) ?? this.commandOn(chordOf(event));
    if (!id || event.altKey) return;
    // The browser's own copy and paste events must still come.
    if (id !== "copy" && id !== "paste") event.preventDefault();
    if (!event.repeat || control) this.needs.onCommand(id);
  }

  private release({ code }: KeyboardEvent): void {
    // macOS sends no key-up for a key that is released while ⌘ is down.
    if (code.startsWith("Meta")) this.releaseAll();
    else this.held.delete(code);
  }

  private releaseAll(): void {
    this.held.clear();
    this.tapped.clear();
  }

  private commandOn(key: string): CommandId | undefined {
    return COMMAND_IDS.find((id) => this.isInScope(id) && this.keysOf(id).includes(key));
  }

  private isInScope(id: CommandId): boolean {
    return [this.scope, "any"].includes(KEY_COMMANDS[id].scope);
  }
}

export interface KeyPress {
  /** With its Ctrl and Shift, if it had Ctrl. */
  chord: string;
  /** The same, by the key's position. */
  position: string;
  /** The key alone, which is all that can be held. */
  code: string;
}

/** The next key or chord pressed, kept from the game. Escape, or a click anywhere, gives nothing. */
export function captureKey(): Promise<KeyPress | undefined> {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  return new Promise<KeyPress | undefined>((resolve) => {
    addEventListener("pointerdown", () => resolve(undefined), options);
    addEventListener(
      "keydown",
      (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
        const { code } = event;
        if (/^(Control|Meta)/.test(code) || (modifiersOf(event) && event.key === "Shift")) return;
        resolve(code === "Escape" ? undefined : { chord: chordOf(event), position: modifiersOf(event) + code, code });
      },
      options,
    );
  }).finally(() => listening.abort());
}
