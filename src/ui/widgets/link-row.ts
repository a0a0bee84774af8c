import { Link } from "lucide";
import type { Notices } from "../../modes/notices.js";
import { button, el, icon } from "./dom.js";

/** A link in a field, and a button that copies it. */
export function createLinkRow(url: string, notices: Pick<Notices, "say">): HTMLElement {
  const box = el("input", { type: "text", className: "grow", readOnly: true, value: url, ariaLabel: "Link" });
  const copy = async (): Promise<void> => {
    box.select();
    // The clipboard is closed to pages that are not served securely.
    const copied = await navigator.clipboard?.writeText(box.value).then(
      () => true,
      () => false,
    );
    notices.say(copied ? "Link copied." : "The link is selected: copy it by hand.");
  };
  return el("div", "row", box, button("text-button solid", copy, icon(Link), "Copy link"));
}
