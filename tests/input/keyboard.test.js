import { beforeEach, describe, expect, test, vi } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { followLayout, nameOfKey } from "../../src/input/key-names.js";
import { captureKey, Keyboard } from "../../src/input/keyboard.js";
import { KEY_COMMANDS } from "../../src/input/keymap.js";
import { follow } from "../../src/modes/follow.js";

const keyDown = (code, key, more) => Object.assign(new Event("keydown"), { code, key, ...more });

/** `press` gives the command that a key ran, if any. */
function plugIn(rebound = {}) {
  const source = new EventTarget();
  const commands = [];
  const needs = { source, onCommand: (id) => commands.push(id), rebound: () => rebound, isForGame: () => true };
  const keyboard = new Keyboard(needs, new AbortController().signal);
  const press = (...description) => {
    source.dispatchEvent(keyDown(...description));
    return commands.pop();
  };
  return { keyboard, press };
}

const CTRL = { ctrlKey: true };

test.each([
  ["US", "KeyZ", "z", "undo"],
  ["German", "KeyY", "z", "undo"],
  ["German", "KeyZ", "y", "redo"],
  ["French", "KeyW", "z", "undo"],
  ["French", "KeyQ", "a", "selectAll"],
  ["French", "KeyZ", "w", undefined],
  ["Dvorak", "Slash", "z", "undo"],
  ["Dvorak", "KeyZ", ";", undefined],
  ["Russian", "KeyZ", "я", "undo"],
])("on a %s keyboard, Ctrl with %s, which types %s, runs %s", (_, code, key, command) => {
  expect(plugIn().press(code, key, CTRL)).toBe(command);
});

test("Shift, Caps Lock and ⌘ do not hide the letter", () => {
  expect(plugIn().press("KeyW", "Z", { metaKey: true, shiftKey: true })).toBe("redo");
  expect(plugIn().press("KeyW", "Z", CTRL)).toBe("undo");
});

test("driving keys, and a block's own, go by position on a French keyboard", () => {
  const { keyboard, press } = plugIn();
  keyboard.scope = "drive";
  keyboard.claimed = new Set(["KeyQ"]);
  press("KeyW", "z");
  expect(keyboard.readActions(() => true)).toEqual({ throttle: 1 });
  expect(press("KeyQ", "a")).toBeUndefined();
  expect(keyboard.isDown("KeyQ")).toBe(true);
});

test("no block comes with a key that is a command while driving", () => {
  const taken = Object.values(KEY_COMMANDS).flatMap(({ scope, keys }) => (scope === "build" ? [] : keys));
  const own = exampleCatalog
    .list()
    .flatMap(({ controls }) => Object.values(controls))
    .flatMap(({ also = {} }) => Object.keys(also).filter((action) => action.startsWith("key:")));
  expect(own).toContain("key:Slash");
  expect(own.filter((action) => taken.includes(action.slice("key:".length)))).toEqual([]);
});

test("chords that the release stored by position stay on their keys", () => {
  // A German player who moved undo to their own Z, and a French one who put mirror on their A.
  expect(plugIn({ undo: ["Ctrl+KeyY"], redo: ["Ctrl+Shift+KeyZ"] }).press("KeyY", "z", CTRL)).toBe("undo");
  expect(plugIn({ mirror: ["Ctrl+KeyQ"] }).press("KeyQ", "a", CTRL)).toBe("mirror");
});

test("a chord that is bound now follows its letter to another layout", async () => {
  const page = new EventTarget();
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  const captured = captureKey();
  page.dispatchEvent(keyDown("Semicolon", "m", CTRL));
  const { chord, code } = await captured;
  expect(code).toBe("Semicolon");
  expect(plugIn({ mirror: [chord] }).press("KeyM", "m", CTRL)).toBe("mirror");
});

describe("keys' names", () => {
  const page = new EventTarget();
  const offer = (getLayoutMap) => vi.stubGlobal("navigator", { keyboard: getLayoutMap && { getLayoutMap } });
  const offerLayout = (typed) => offer(async () => new Map(Object.entries(typed)));
  const start = () => followLayout(page, new AbortController().signal);
  beforeEach(() => {
    offer(undefined);
    return start();
  });

  test("are the layout's, but for digits and the letters of chords", async () => {
    offerLayout({ KeyW: "z", KeyZ: "w", Digit1: "&", Minus: "ß" });
    await start();
    const keys = ["KeyW", "Ctrl+Z", "Ctrl+KeyZ", "Digit1", "Minus", "Space"];
    expect(keys.map(nameOfKey)).toEqual(["Z", "Ctrl+Z", "Ctrl+W", "1", "ß", "Space"]);
  });

  test("are the US ones where the browser refuses to tell", async () => {
    offer(() => Promise.reject(new Error("Refused")));
    await start();
    expect(nameOfKey("KeyW")).toBe("W");
  });

  test("are drawn again when the player comes back with another layout", async () => {
    const drawn = [];
    const update = follow(() => drawn.push(nameOfKey("KeyZ")));
    update();
    offerLayout({ KeyZ: "y" });
    page.dispatchEvent(new Event("focus"));
    await expect.poll(() => nameOfKey("KeyZ")).toBe("Y");
    update();
    expect(drawn).toEqual(["Z", "Y"]);
  });
});

test("a command on offer takes its key from mute and from the machine, and gives it back", () => {
  const { keyboard, press } = plugIn();
  Object.assign(keyboard, { scope: "drive", offered: "nextMission", claimed: new Set(["KeyN"]) });
  expect(press("KeyN", "n")).toBe("nextMission");
  Object.assign(keyboard, { offered: undefined, claimed: new Set() });
  expect(press("KeyN", "n")).toBe("mute");
});
