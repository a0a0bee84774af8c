import { signal } from "@preact/signals-core";

const KEY_NAMES: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
  Delete: "Del",
  Slash: "/",
  Backslash: "\\",
  Comma: ",",
  Period: ".",
  Semicolon: ";",
  Quote: "'",
  Backquote: "`",
  BracketLeft: "[",
  BracketRight: "]",
  Minus: "-",
  Equal: "=",
  ShiftLeft: "Shift",
  ShiftRight: "Right Shift",
  AltLeft: "Alt",
  AltRight: "Right Alt",
  CapsLock: "Caps Lock",
  PageUp: "Page Up",
  PageDown: "Page Down",
  NumpadAdd: "Num +",
  NumpadSubtract: "Num -",
  NumpadMultiply: "Num *",
  NumpadDivide: "Num /",
  NumpadDecimal: "Num .",
};

/** Of browsers, only Chromium has it. */
interface LayoutSource {
  keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> };
}

/** What each key types on the player's keyboard, by its code. It is empty where the browser does not tell. */
const layout = signal<Record<string, string>>({});

/** Asks the browser for the layout, now and whenever the page is come back to, as it may have been switched. */
export async function followLayout(page: EventTarget, lifetime: AbortSignal): Promise<void> {
  page.addEventListener("focus", () => void readLayout(), { signal: lifetime });
  await readLayout();
}

async function readLayout(): Promise<void> {
  try {
    const typed = Object.fromEntries((await (navigator as LayoutSource).keyboard?.getLayoutMap()) ?? []);
    if (JSON.stringify(typed) !== JSON.stringify(layout.peek())) layout.value = typed;
  } catch {
    // A page in another site's frame is refused, and keeps the US names.
  }
}

function nameOfCode(code: string): string {
  // A French keyboard types its digits with Shift, but they are on its keys all the same.
  const typed = /^(Digit|Numpad)/.test(code) ? undefined : layout.value[code]?.trim();
  if (!typed) return KEY_NAMES[code] ?? code.replace(/^(Key|Digit)/, "").replace(/^Numpad/, "Num ");
  const capital = typed.toUpperCase();
  // The capital of ß is SS.
  return capital.length === typed.length ? capital : typed;
}

/** How a key or a chord is written on screen. A panel that calls this follows the layout. */
export function nameOfKey(key: string): string {
  return key.split("+").map(nameOfCode).join("+");
}
