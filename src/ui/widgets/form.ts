import { fill, type Child } from "./dom.js";

const TYPED_IN = "select, input[type=text], input[type=number]";

/** Draws a form again, and gives the focus back to the control in the same place. */
export function redrawKeepingFocus(form: HTMLElement, draw: () => void): void {
  const controls = (): HTMLElement[] => [...form.querySelectorAll<HTMLElement>("input, select, button, textarea")];
  const focused = controls().indexOf(document.activeElement as HTMLElement);
  const { scrollTop } = form;
  draw();
  controls()[focused]?.focus();
  form.scrollTop = scrollTop;
}

/**
 * Returns a function that draws a form about some subject, or hides it if there is none. Drawing would drop what the
 * player is typing or pressing in it, so that waits until they are done, unless the subject has changed.
 */
export function createForm(form: HTMLElement, rows: () => Child[]): (subject: string | undefined) => void {
  let shown: string | undefined;
  let chosenFrom: EventTarget | null = null;
  let pressed = false;
  let stale = false;

  const draw = (subject: string | undefined): void => {
    const { activeElement: focused } = document;
    const typing = form.contains(focused) && focused !== chosenFrom && !!focused?.matches(TYPED_IN);
    stale = subject === shown && (pressed || typing);
    if (stale) return;
    if (subject !== shown) form.scrollTop = 0;
    shown = subject;
    form.hidden = subject === undefined;
    redrawKeepingFocus(form, () => fill(form, ...(form.hidden ? [] : rows())));
  };
  const catchUp = (): void => {
    setTimeout(() => {
      if (stale) draw(shown);
    });
  };
  const release = (): void => {
    // The click comes after the pointer's release.
    setTimeout(() => (pressed = false));
    catchUp();
  };

  form.addEventListener("focusout", catchUp);
  form.addEventListener("change", ({ target }) => (chosenFrom = target instanceof HTMLSelectElement ? target : null));
  // A list that opens swallows the release.
  form.addEventListener("pointerdown", ({ target }) => (pressed = !(target instanceof HTMLSelectElement)));
  for (const type of ["pointerup", "pointercancel", "pointerleave"]) form.addEventListener(type, release);
  return draw;
}
