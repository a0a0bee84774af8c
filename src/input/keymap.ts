export type Scope = "any" | "build" | "drive";

export interface KeyCommand {
  label: string;
  scope: Scope;
  /** Physical key codes, such as "KeyW" or "Ctrl+Shift+KeyZ". Ctrl stands for ⌘ too. */
  keys: string[];
}

const command = (scope: Scope, label: string, ...keys: string[]): KeyCommand => ({ scope, label, keys });

/** Every command and the keys that it starts with. `throttle+` holds the action `throttle` at 1, `throttle-` at −1. */
export const KEY_COMMANDS = {
  switchMode: command("any", "Build or drive", "Enter", "NumpadEnter"),
  mute: command("any", "Mute", "KeyN"),
  screenshot: command("any", "Screenshot", "F2"),

  rotate: command("build", "Rotate", "KeyR"),
  tip: command("build", "Tip over", "KeyT"),
  erase: command("build", "Delete", "KeyX", "Delete", "Backspace"),
  pick: command("build", "Pick a block's type", "KeyQ"),
  undo: command("build", "Undo", "Ctrl+KeyZ"),
  redo: command("build", "Redo", "Ctrl+Shift+KeyZ", "Ctrl+KeyY"),
  frame: command("build", "Frame the machine", "KeyF"),
  cancel: command("build", "Cancel", "Escape"),

  "throttle+": command("drive", "Forward", "KeyW", "ArrowUp"),
  "throttle-": command("drive", "Reverse", "KeyS", "ArrowDown"),
  "steer-": command("drive", "Steer left", "KeyA", "ArrowLeft"),
  "steer+": command("drive", "Steer right", "KeyD", "ArrowRight"),
  "brake+": command("drive", "Brake", "Space"),
  "hingeSpin-": command("drive", "Hinges back", "KeyQ"),
  "hingeSpin+": command("drive", "Hinges forward", "KeyE"),
  upright: command("drive", "Set upright", "KeyR"),
  restart: command("drive", "Restart", "KeyT"),
  camera: command("drive", "Next camera", "KeyC"),
} satisfies Record<string, KeyCommand>;

export type CommandId = keyof typeof KEY_COMMANDS;
export const COMMAND_IDS = Object.keys(KEY_COMMANDS) as CommandId[];

const KEY_NAMES: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
  Delete: "Del",
  Slash: "/",
};

/** How a key is written on screen. */
export function nameOfKey(key: string): string {
  return key
    .split("+")
    .map((code) => KEY_NAMES[code] ?? code.replace(/^(Key|Digit)/, ""))
    .join("+");
}
