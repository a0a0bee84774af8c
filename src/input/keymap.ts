export type Scope = "any" | "build" | "drive";

export interface KeyCommand {
  label: string;
  scope: Scope;
  /**
   * A code, such as "KeyW", is a key's position. A chord names a letter wherever it lies, as in "Ctrl+Shift+Z", or a
   * position, as in "Ctrl+Slash" or a player's stored "Ctrl+KeyY". Ctrl stands for ⌘ too.
   */
  keys: string[];
}

const command = (scope: Scope, label: string, ...keys: string[]): KeyCommand => ({ scope, label, keys });

/** Every command and the keys that it starts with. `throttle+` holds the action `throttle` at 1, `throttle-` at −1. */
export const KEY_COMMANDS = {
  switchMode: command("any", "Build or drive", "Enter", "NumpadEnter"),
  mute: command("any", "Mute", "KeyN"),
  screenshot: command("any", "Screenshot", "F2"),
  photo: command("any", "Photo mode", "KeyP", "F4"),
  help: command("any", "Help", "KeyH", "F1"),

  placeTool: command("build", "Place tool", "Digit1"),
  rowTool: command("build", "Row tool", "Digit2"),
  selectTool: command("build", "Select tool", "Digit3"),
  boxTool: command("build", "Box select tool", "Digit4"),
  paintTool: command("build", "Paint tool", "Digit5"),
  wireTool: command("build", "Wire tool", "Digit6"),
  shapeTool: command("build", "Shape tool", "Digit7"),
  eraseTool: command("build", "Delete tool", "Digit8"),
  rotate: command("build", "Rotate", "KeyR"),
  tip: command("build", "Tip over", "KeyT"),
  erase: command("build", "Delete", "KeyX", "Delete", "Backspace"),
  pick: command("build", "Pick a block's type", "KeyQ"),
  undo: command("build", "Undo", "Ctrl+Z"),
  redo: command("build", "Redo", "Ctrl+Shift+Z", "Ctrl+Y"),
  copy: command("build", "Copy", "Ctrl+C"),
  paste: command("build", "Paste", "Ctrl+V"),
  duplicate: command("build", "Duplicate", "Ctrl+D"),
  selectAll: command("build", "Select all", "Ctrl+A"),
  selectConnected: command("build", "Select what is connected", "KeyL"),
  mirror: command("build", "Mirror", "KeyM"),
  joinOne: command("build", "Join only the clicked block", "KeyJ"),
  seeThrough: command("build", "See through", "KeyV"),
  balance: command("build", "Balance markers", "KeyB"),
  bodies: command("build", "Colour by rigid body", "KeyC"),
  search: command("build", "Search blocks", "Slash"),
  frame: command("build", "Frame the machine", "KeyF"),
  cancel: command("build", "Cancel", "Escape"),

  "throttle+": command("drive", "Forward", "KeyW", "ArrowUp"),
  "throttle-": command("drive", "Reverse", "KeyS", "ArrowDown"),
  "steer-": command("drive", "Steer left", "KeyA", "ArrowLeft"),
  "steer+": command("drive", "Steer right", "KeyD", "ArrowRight"),
  "brake+": command("drive", "Brake", "Space"),
  "pitch-": command("drive", "Nose down", "ArrowUp", "KeyI"),
  "pitch+": command("drive", "Nose up", "ArrowDown", "KeyK"),
  "roll-": command("drive", "Roll left", "ArrowLeft", "KeyJ"),
  "roll+": command("drive", "Roll right", "ArrowRight", "KeyL"),
  "lift+": command("drive", "Lift", "KeyX", "ShiftLeft"),
  "lift-": command("drive", "Lower", "KeyZ"),
  "fire+": command("drive", "Fire", "KeyF"),
  "hingeSpin-": command("drive", "First joint back", "KeyQ"),
  "hingeSpin+": command("drive", "First joint forward", "KeyE"),
  "assist+": command("drive", "Assist on or off", "KeyU"),
  upright: command("drive", "Set upright", "KeyR"),
  repair: command("drive", "Repair", "KeyG"),
  rewind: command("drive", "Rewind (hold)", "KeyB", "Backspace"),
  walk: command("drive", "Leave or take the seat", "KeyV"),
  nextSeat: command("drive", "Next machine", "KeyY"),
  restart: command("drive", "Restart", "KeyT"),
  camera: command("drive", "Next camera", "KeyC"),
  aim: command("drive", "Aim with the camera", "KeyM"),

  // Last, so that a command which a player has put on one of these keys still wins.
  chat: command("any", "Chat, in a room", "Backquote", "F6"),
  map: command("any", "Map", "KeyO", "F3"),
  nextMission: command("drive", "Next mission, at a result", "KeyN"),
  clip: command("drive", "Save clip", "F8"),
} satisfies Record<string, KeyCommand>;

export type CommandId = keyof typeof KEY_COMMANDS;
export const COMMAND_IDS = Object.keys(KEY_COMMANDS) as CommandId[];

/** The action that a command holds, if it holds one, and at what value. */
export function actionOf(id: CommandId): { action: string; value: 1 | -1 } | undefined {
  if (id.endsWith("+")) return { action: id.slice(0, -1), value: 1 };
  if (id.endsWith("-")) return { action: id.slice(0, -1), value: -1 };
  return undefined;
}
