import { button } from "./dom.js";

export interface Fold {
  button: HTMLButtonElement;
  setOpen(open: boolean): void;
}

/** A button that gives a panel the class `open`, until a press anywhere else. The style sheets say what that shows. */
export function createFold(panel: HTMLElement, className: string): Fold {
  const opener = button(className, () => setOpen(opener.ariaExpanded !== "true"));
  const closeIfOutside = (event: Event): void => {
    const path = event.composedPath();
    if (!path.includes(panel) && !path.includes(opener)) setOpen(false);
  };
  const setOpen = (open: boolean): void => {
    opener.ariaExpanded = String(open);
    panel.classList.toggle("open", open);
    if (open) addEventListener("pointerdown", closeIfOutside, true);
    else removeEventListener("pointerdown", closeIfOutside, true);
  };
  setOpen(false);
  return { button: opener, setOpen };
}
