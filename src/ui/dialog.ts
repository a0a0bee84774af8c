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
  dialog.onpointerdown = ({ target }) => target === dialog && close();
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
