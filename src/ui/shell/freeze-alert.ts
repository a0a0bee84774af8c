import { button, el, setText } from "../widgets/dom.js";

export interface FreezeAlert {
  show(reason: string | undefined): void;
}

/** Says why the picture has stopped. It is no panel, since panels are drawn by the frames that may be failing. */
export function createFreezeAlert(parent: HTMLElement, reload: () => unknown): FreezeAlert {
  const words = el("span");
  const element = el(
    "div",
    { className: "card toast error freeze-alert", role: "alert" },
    words,
    button("text-button solid", reload, "Reload"),
  );
  return {
    show(reason) {
      if (reason === undefined) return element.remove();
      setText(words, reason);
      if (!element.isConnected) parent.append(element);
    },
  };
}
