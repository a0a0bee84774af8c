import { Pipette } from "lucide";
import { PAINT_FINISHES, type PaintFinish } from "../../machine/graph-schema.js";
import type { PaintTool } from "../../modes/build/tools/paint-tool.js";
import { follow } from "../../modes/follow.js";
import { button, el, fill, iconButton, labelled, setPressed, type Panel } from "../widgets/dom.js";
import { createSwatch, createSwatches } from "../widgets/swatches.js";

const FINISH_NAMES: Record<PaintFinish | "sockets", string> = {
  sockets: "Sockets",
  plain: "Plain",
  metal: "Metal",
  glass: "Glass",
  glow: "Glow",
};

/** The paint tool's colour and finish. */
export function createPaintPanel({ paint, finish, sampling, recent }: PaintTool): Panel {
  const choose = (chosen: string): void => {
    paint.value = chosen;
    sampling.value = false;
  };
  const palette = createSwatches(choose);
  const mixed = el("div", { className: "swatches", role: "group", ariaLabel: "Recent colours" });
  const picker = labelled("Any colour", el("input", { type: "color", className: "paint-picker" }));
  picker.oninput = () => choose(picker.value);
  // While it has the focus, keys do not reach the game.
  picker.onchange = () => picker.blur();
  const dropper = iconButton("Take a block's paint", Pipette, () => (sampling.value = !sampling.value));
  const finishes = [undefined, ...PAINT_FINISHES].map((each) => {
    const name = each ?? "sockets";
    const chip = button(
      "tab finish",
      () => (finish.value = each),
      el("span", `finish-sample ${name}`),
      FINISH_NAMES[name],
    );
    return { each, chip };
  });
  const element = el(
    "div",
    "paint-panel",
    el("div", "paint-row", palette.element, picker, dropper),
    el(
      "div",
      "paint-row",
      el("div", { className: "finishes", role: "group", ariaLabel: "Finishes" }, ...finishes.map(({ chip }) => chip)),
      mixed,
    ),
  );

  const drawRecent = (): void => {
    fill(mixed, ...recent.list.map((each) => createSwatch(each, each, choose)));
    mixed.hidden = recent.list.length === 0;
  };
  const drawChoice = (): void => {
    element.style.setProperty("--paint", paint.value);
    picker.value = paint.value;
    palette.mark(paint.value);
    recent.list.forEach((each, i) => setPressed(mixed.children[i] as HTMLElement, each === paint.value));
    setPressed(dropper, sampling.value);
    for (const { each, chip } of finishes) setPressed(chip, each === finish.value);
  };
  return { element, update: follow(drawRecent, drawChoice) };
}
