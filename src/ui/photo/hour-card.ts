import type { TimeOfDay } from "../../modes/time-of-day.js";
import { el } from "../widgets/dom.js";
import { createHourControls } from "./sliders.js";

/** Hangs under the top bar, where it leaves the world in view. A press elsewhere, or Escape, puts it away. */
export function toggleHourCard(opener: HTMLElement, timeOfDay: TimeOfDay): void {
  const bar = opener.closest(".top-bar")!;
  const open = bar.querySelector(".hour-card");
  if (open) return void open.dispatchEvent(new Event("close"));

  const lifetime = new AbortController();
  const { signal } = lifetime;
  const card = el("div", "card hour-card", createHourControls(timeOfDay, signal));
  const close = (): void => {
    lifetime.abort();
    card.remove();
    opener.ariaExpanded = "false";
  };
  const isOutside = (target: EventTarget | null): boolean =>
    ![card, opener].some((each) => each.contains(target as Node));
  card.addEventListener("close", close);
  addEventListener("pointerdown", ({ target }) => isOutside(target) && close(), { signal });
  addEventListener("keydown", ({ code }) => code === "Escape" && close(), { signal });
  opener.ariaExpanded = "true";
  bar.append(card);
}
