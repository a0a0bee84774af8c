import { ENDINGS, type Ending } from "../../network/endings.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el } from "../widgets/dom.js";

/** Why the player is out of the room. */
export function openEnding(ending: Ending, retry?: () => unknown): void {
  const tryAgain = (): void => {
    dialog.close();
    retry?.();
  };
  const dialog = openDialog(
    "Play together",
    "narrow ending",
    el("p", { role: "alert" }, ENDINGS[ending]),
    el("p", "faint caution", "Your machine and your garage are as you left them."),
    retry && button("text-button solid", tryAgain, "Try again"),
  );
}
