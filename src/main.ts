import { messageOf } from "./checks/validate.js";
import { Engine, type EngineState } from "./engine/engine.js";
import { Splash } from "./ui/shell/splash.js";

declare global {
  interface Window {
    snapyard: { ready: Promise<void>; state(): EngineState | undefined };
  }
}

const splash = new Splash(document.querySelector(".splash")!);
let engine: Engine | undefined;

async function start(): Promise<void> {
  engine = new Engine(document.body, splash, new URL(location.href));
  await engine.ready;
}

window.snapyard = Object.freeze({ ready: start(), state: () => engine?.state() });
window.snapyard.ready.catch((fault: unknown) => splash.fail(messageOf(fault)));
import.meta.hot?.dispose(() => engine?.dispose());
