import { follow } from "../modes/follow.js";
import type { ModeSwitch } from "../modes/mode-switch.js";
import { el, type Panel } from "./widgets/dom.js";

/** The places on the screen, each with its panels in order. */
export type Places = Record<
  "top" | "left" | "side" | "touch" | "bottomLeft" | "bottomCentre" | "bottomRight" | "over",
  Panel[]
>;

/** Lays panels out over the canvas. The style sheets show those that belong to the mode. */
export function layOut(places: Places, modes: Pick<ModeSwitch, "current" | "watching">): Panel {
  const panels = Object.values(places).flat();
  const at = (place: keyof Places): HTMLElement[] => places[place].map((panel) => panel.element);
  const element = el(
    "div",
    "interface",
    ...at("top"),
    el("div", "middle", ...at("left"), el("div", "side", ...at("side"))),
    ...at("touch"),
    el(
      "footer",
      "bottom",
      ...at("bottomLeft"),
      el("div", "bottom-centre", ...at("bottomCentre")),
      ...at("bottomRight"),
    ),
    ...at("over"),
  );
  const showMode = follow(() => {
    const { name } = modes.current.value;
    // The Drive button, reached by Tab, would go on taking Space. A round can begin in the middle of a line of chat.
    const focused = document.querySelector<HTMLElement>(":focus:not(.keeps-focus)");
    if (name === "drive" && element.dataset.mode !== "drive") focused?.blur();
    element.dataset.mode = name;
    element.classList.toggle("watching", !!modes.watching.value);
  });
  return {
    element,
    update(now) {
      showMode();
      for (const panel of panels) panel.update(now);
    },
  };
}
