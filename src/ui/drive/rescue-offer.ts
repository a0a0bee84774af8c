import type { ReadonlySignal } from "@preact/signals-core";
import { Film, FlipVertical2, Hammer, Rewind, type IconNode } from "lucide";
import type { HeldInput } from "../../input/held-input.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import type { Trouble } from "../../modes/drive/trouble.js";
import { follow } from "../../modes/follow.js";
import { button, el, fill, icon, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";
import { whileHeld } from "./touch-controls.js";

type Cure = Trouble["cures"][number];

const CURES: Record<Cure, { words: string; shape: IconNode; padButton: string }> = {
  upright: { words: "Set it upright", shape: FlipVertical2, padButton: "Y" },
  repair: { words: "Repair it", shape: Hammer, padButton: "Y" },
  rewind: { words: "Hold to rewind", shape: Rewind, padButton: "B" },
};

/** Says what is wrong with the machine, with a button, a key and a gamepad's button for each thing that would help. */
export function createRescueOffer(
  driving: ReadonlySignal<DriveMode | undefined>,
  bindings: KeyBindings,
  touch: Pick<HeldInput, "rewinding">,
  saveClip: () => void,
): Panel {
  const element = el("section", { className: "card rescue", ariaLabel: "Help for the machine", ariaLive: "polite" });
  const draw = (): void => {
    const drive = driving.value;
    const trouble = drive?.trouble.found.value;
    element.hidden = !trouble;
    // A button that is taken away under a finger gets no word of its release.
    if (element.querySelector(".held")) touch.rewinding = false;
    if (!drive || !trouble) return void fill(element);
    const buttonOf = (cure: Cure, place: number): HTMLElement => {
      const { words: usual, shape, padButton } = CURES[cure];
      // A machine that is stuck is upright already. The same command lifts it and sets it down again.
      const words = cure === "upright" && !trouble.isCrash ? "Lift and set down" : usual;
      const each = button(
        `text-button ${place === 0 ? "solid" : ""}`,
        () => drive.command(cure),
        icon(shape),
        words,
        keyCap(bindings, cure),
        drive.hasGamepad && el("b", "pad-button", padButton),
      );
      each.ariaLabel = words;
      const hold = (isHeld: boolean) => (): unknown => each.classList.toggle("held", (touch.rewinding = isHeld));
      return cure === "rewind" ? whileHeld(each, hold(true), hold(false)) : each;
    };
    const clip =
      trouble.isCrash && drive.allows("clip") && button("text-button", saveClip, icon(Film), "Save the crash");
    fill(
      element,
      el("strong", {}, trouble.words),
      ...trouble.cures.filter((cure) => drive.allows(cure)).map(buttonOf),
      clip,
    );
  };
  return { element, update: follow(draw) };
}
