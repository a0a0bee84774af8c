import type { ReadonlySignal } from "@preact/signals-core";
import { ArrowDown } from "lucide";
import { rotate } from "../../math/quat.js";
import { DEGREE } from "../../math/scalar.js";
import { cross, dot, UNIT } from "../../math/vec3.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { machinePoseOf } from "../../sim/frame.js";
import { WIND } from "../../sim/wind.js";
import { el, icon, setText, type Panel } from "../widgets/dom.js";

/** Degrees off the bow within which a sail gives too little to be worth steering. */
const NO_GO = 35;

function wordsFor(bearing: number): string {
  if (Math.abs(bearing) < NO_GO) return "Wind ahead: turn away";
  if (Math.abs(bearing) > 180 - NO_GO) return "Wind astern";
  return `Wind from the ${bearing > 0 ? "right" : "left"}`;
}

/** For a machine with a sail: an arrow that flies with the wind, where up is the way that the machine faces. */
export function createWindVane(driving: ReadonlySignal<DriveMode | undefined>): Panel {
  const arrow = el("span", { className: "vane", ariaHidden: "true" }, icon(ArrowDown));
  const words = el("span");
  const element = el("p", { className: "chip wind", hidden: true }, arrow, words);
  return {
    element,
    update() {
      const entrant = driving.value?.followed;
      element.hidden = !entrant?.readings.some(({ breeze }) => breeze > 0);
      if (!entrant || element.hidden) return;
      const nose = rotate(machinePoseOf(entrant).rotation, entrant.facts.forward);
      const bearing = Math.round(Math.atan2(-dot(WIND, cross(nose, UNIT.y)), -dot(WIND, nose)) / DEGREE);
      arrow.style.rotate = `${bearing}deg`;
      setText(words, wordsFor(bearing));
    },
  };
}
