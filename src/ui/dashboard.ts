import { nameOfKey } from "../input/keymap.js";
import { length } from "../math/vec3.js";
import type { Session } from "../modes/session.js";
import { el, setText, type Panel } from "./dom.js";

/** km/h at which the dial is full. */
const FULL_SCALE = 160;

/** The speedometer, and a word when something is amiss. */
export function createDashboard(session: Session): Panel {
  const speed = el("strong");
  const dial = el("div", { className: "dial", role: "img" }, speed, el("small", {}, "km/h"));
  const advice = el("p", { className: "chip advice", ariaLive: "polite" });
  return {
    element: el("div", "dashboard drive-only", dial, advice),
    tick() {
      const { drive, sandbox, keyboard } = session;
      if (!drive) return;
      const shown = String(Math.round(3.6 * length(drive.sim.chassis.motion.velocity)));
      if (shown !== speed.textContent) {
        speed.textContent = shown;
        dial.ariaLabel = `${shown} km/h`;
        dial.style.setProperty("--share", String(Math.min(Number(shown) / FULL_SCALE, 1)));
      }
      const slowed =
        drive.pace < 0.85 && `A heavy scene: running at ${10 * Math.max(1, Math.round(10 * drive.pace))}% speed`;
      const overturned =
        drive.overturnedFor > 1 && `Press ${nameOfKey(keyboard.keysOf("upright")[0] ?? "?")} to set it upright`;
      setText(advice, sandbox.paused ? "Paused" : overturned || slowed || "");
    },
  };
}
