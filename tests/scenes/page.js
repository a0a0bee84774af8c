import { signal } from "@preact/signals-core";
import "fake-indexeddb/auto";
import { PLAIN } from "../../src/content/levels/sandboxes.js";
import { connectFlows } from "../../src/engine/flows.js";
import { Keyboard } from "../../src/input/keyboard.js";
import { UNIT, ZERO } from "../../src/math/vec3.js";
import { Design, emptyMachine } from "../../src/modes/build/design.js";
import * as runModes from "../../src/modes/drive/run-modes.js";
import { Notices } from "../../src/modes/notices.js";
import { checkRun } from "../../src/sim/check.js";
import { createStage } from "../../src/sim/stage.js";
import { PreferenceStore } from "../../src/storage/preferences.js";
import { simulator } from "./drive.js";

const doingNothing = (...names) => Object.fromEntries(names.map((name) => [name, () => {}]));
const MODE_STEPS = ["enter", "leave", "readInput", "advance", "pose", "aim", "command"];

/** The editor with no gizmo or camera: it holds the real draft, and puts its level on the stage. */
async function loadEditor(setStage) {
  const { LevelDraft } = await import("../../src/modes/level/level-draft.js");
  return {
    name: "level",
    ...doingNothing(...MODE_STEPS),
    open(prefab) {
      this.draft = new LevelDraft(prefab);
      setStage(createStage(prefab));
    },
  };
}

/**
 * One tab of the game, wired as the page wires it, with real keys, physics and storage but no screen. Its clock stands
 * still, so no frame runs out of time for its ticks however busy the computer is.
 */
export function openPage() {
  const keys = new EventTarget();
  const design = signal(new Design(emptyMachine()));
  const stage = signal(createStage(PLAIN));
  const preferences = new PreferenceStore();
  const notices = new Notices();
  const downloads = [];
  const gamepad = { actions: {}, raw: {}, rewinding: false, jointStep: 0 };
  const shown = { ghosts: [] };
  const keyboard = new Keyboard(
    {
      source: keys,
      onCommand: (id) => (id === "nextMission" ? flows.missions.openNext() : flows.modes.command(id)),
      rebound: () => preferences.current.keys,
      isForGame: () => true,
    },
    new AbortController().signal,
  );
  const flows = connectFlows({
    design,
    stage,
    preferences,
    notices,
    keyboard,
    loadEditor,
    physics: Promise.resolve({ ...runModes, simulator }),
    checker: async (run) => checkRun(simulator, run),
    gamepad,
    touch: { actions: {}, rewinding: false },
    now: () => 0,
    download: (name, extension, text) => downloads.push({ name, extension, text }),
    showStage() {},
    sound: doingNothing("play"),
    output: { eye: ZERO, ahead: UNIT.z, ...doingNothing("showStage", "begin", "show", "showMachines", "end") },
    ghostOutput: { show: (ghosts = []) => (shown.ghosts = ghosts) },
    build: { name: "build", ...doingNothing(...MODE_STEPS, "showDesign", "recentre", "select") },
  });

  const send = (type, code) => keys.dispatchEvent(Object.assign(new Event(type), { code }));
  return {
    ...flows,
    design,
    stage,
    preferences,
    downloads,
    shown,
    gamepad,
    notices,
    toasts: notices.toasts,
    keyDown: (code) => send("keydown", code),
    keyUp: (code) => send("keyup", code),
    press(code) {
      send("keydown", code);
      send("keyup", code);
    },
    play(seconds, framesPerSecond = 60) {
      const dt = 1 / framesPerSecond;
      for (let frame = 0; frame < Math.round(seconds * framesPerSecond); frame++) {
        const mode = flows.modes.current.value;
        mode.readInput();
        mode.advance(dt);
        mode.pose(dt);
        mode.aim(dt);
      }
    },
  };
}
