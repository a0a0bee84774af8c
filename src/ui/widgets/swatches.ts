import { PAINT } from "../../content/palette.js";
import { button, el, labelled, setPressed } from "./dom.js";

export function createSwatch(name: string, paint: string, choose: (paint: string) => void): HTMLButtonElement {
  const swatch = labelled(
    name,
    button("swatch", () => choose(paint)),
  );
  swatch.value = paint;
  swatch.style.background = paint;
  return swatch;
}

export function createSwatches(choose: (paint: string) => void): { element: HTMLElement; mark(paint?: string): void } {
  const swatches = Object.entries(PAINT).map(([name, paint]) => createSwatch(name, paint, choose));
  return {
    element: el("div", { className: "swatches", role: "group", ariaLabel: "Paints" }, ...swatches),
    mark: (paint) => swatches.forEach((swatch) => setPressed(swatch, swatch.value === paint)),
  };
}
