import { X } from "lucide";
import type { Notices, Toast } from "../../modes/notices.js";
import type { GroundView } from "../../render/ground/ground-view.js";
import { button, el, iconButton, setText, type Panel } from "../widgets/dom.js";

/** ms on screen. An error stays until it has surely been read. */
const TOAST_TIME = { plain: 5000, error: 20_000 };
const MOST_TOASTS = 3;

/** Shows toasts, the reason for a refusal beside the pointer, and the wait for new terrain. */
export function createNoticeBoard(notices: Notices, ground: Pick<GroundView, "hasBeenWhole">): Panel {
  const toasts = el("div", "toasts");
  const remark = el("p", { className: "remark", role: "status" });

  const waiting = el("p", "chip advice");

  const show = ({ text, tone, action, lasting }: Toast): void => {
    const dismiss = (): void => toast.remove();
    const act = (): void => {
      dismiss();
      action?.run();
    };
    const toast = el(
      "div",
      { className: `card toast ${tone}`, role: tone === "error" ? "alert" : "status" },
      el("span", {}, text),
      action && button("text-button accent", act, action.label),
      iconButton("Dismiss", X, dismiss),
    );
    for (const old of [...toasts.children])
      if (old.firstChild?.textContent === text || toasts.children.length >= MOST_TOASTS) old.remove();
    toasts.append(toast);
    if (!lasting) setTimeout(dismiss, TOAST_TIME[tone] * (action ? 2 : 1));
  };

  const element = el("div", "notice-board", toasts, remark, waiting);
  return {
    element,
    update() {
      notices.toasts.splice(0).forEach(show);
      // A modal sheet blocks all that is outside it, so toasts move into it.
      const home = toasts.childElementCount > 0 && ([...document.querySelectorAll("dialog[open]")].at(-1) ?? element);
      if (home && toasts.parentElement !== home) home.append(toasts);
      setText(waiting, ground.hasBeenWhole ? "" : "Shaping the land…");
      const beside = notices.besidePointer;
      setText(remark, beside?.text ?? "");
      if (beside)
        remark.style.translate = `${Math.max(4, Math.min(beside.at.x + 18, innerWidth - remark.offsetWidth - 4))}px ${beside.at.y + 20}px`;
    },
  };
}
