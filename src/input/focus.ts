export const isSheetOpen = (): boolean => !!document.querySelector("dialog[open]");

/** Whether a key pressed here is the focused control's own business. */
function belongsToControl({ target, code }: KeyboardEvent): boolean {
  if (isSheetOpen()) return true;
  // For a moment after a sheet closes, the focus is still on the button that closed it.
  if (!(target instanceof HTMLElement) || target.closest("dialog")) return false;
  if (target.closest("textarea, select, [contenteditable], input:not([type=checkbox], [type=range])")) return true;
  if (target.matches("input")) return code === "Space" || code.startsWith("Arrow");
  return target.matches("button, a, summary") && (code === "Space" || code.endsWith("Enter"));
}

/** Returns a test of whether a key press is for the game. It takes the focus from a control that should not keep it. */
export function shareKeysWithControls(signal: AbortSignal): (event: KeyboardEvent) => boolean {
  let pressed: Element | null = null;
  const notePress = ({ target }: Event): void => {
    pressed = target instanceof Element ? target.closest("select, label") : null;
  };
  addEventListener("pointerdown", notePress, { signal });

  return (event) => {
    const { target, code } = event;
    if (code === "Tab") pressed = null;
    if (code === "Escape" && target instanceof HTMLButtonElement && !isSheetOpen()) target.blur();
    // A list that was opened by pointer and closed unchanged keeps the focus, and would change on a driving key.
    const isLeftOver = target instanceof HTMLSelectElement && pressed?.contains(target) && !isSheetOpen();
    if (!isLeftOver) return !belongsToControl(event);
    event.preventDefault();
    target.blur();
    return true;
  };
}
