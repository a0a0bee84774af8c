import { PAINT } from "../../content/palette.js";
import { button, el, labelled, setPressed } from "./dom.js";

export function createSwatches(choose: (paint: string) => void): { element: HTMLElement; mark(paint?: string): void } {
  const swatches = Object.entries(PAINT).map(([name, paint]) => {
    const swatch = labelled(
      name,
      button("swatch", () => choose(paint)),
    );
    swatch.value = paint;
    swatch.style.background = paint;
    return swatch;
  });
  return {
    element: el("div", { className: "swatches", role: "group", ariaLabel: "Paints" }, ...swatches),
    mark: (paint) => swatches.forEach((swatch) => setPressed(swatch, swatch.value === paint)),
  };
}
