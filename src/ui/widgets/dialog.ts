import { X } from "lucide";
import { el, iconButton, type Child } from "./dom.js";

/** Shows a modal sheet that Esc, its button or a click outside closes. */
export function openDialog(title: string, className: string, ...children: Child[]): HTMLDialogElement {
  const close = (): void => dialog.close();
  const header = el("header", {}, el("h2", {}, title), iconButton("Close", X, close));
  const dialog = el(
    "dialog",
    { className: `sheet ${className}`, ariaLabel: title },
    header,
    el("div", "sheet-body", ...children),
  );
  dialog.onpointerdown = ({ target }) => {
    if (target === dialog) close();
  };
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Gives nothing when the player cancels. */
export function askForName(title: string, name: string): Promise<string | undefined> {
  const box = el("input", {
    type: "text",
    className: "grow",
    value: name,
    maxLength: 80,
    required: true,
    ariaLabel: "New name",
  });
  const dialog = openDialog(
    title,
    "narrow",
    el(
      "form",
      { className: "row", method: "dialog" },
      box,
      el("button", { className: "text-button solid", value: "ok" }, "OK"),
    ),
  );
  box.select();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve((dialog.returnValue === "ok" && box.value.trim()) || undefined)),
  );
}
