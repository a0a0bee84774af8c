import { Box, Download, Link } from "lucide";
import { LONGEST_LINK } from "../../files/limits.js";
import { writeFragment } from "../../files/link.js";
import type { Notices } from "../../modes/notices.js";
import type { Shareable } from "../../modes/work.js";
import { LONGEST_DRIVER } from "../../recording/run.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, field, icon } from "../widgets/dom.js";
import { download } from "../widgets/file-access.js";

/** Offers a link where one is short enough to send, and always the file. */
export function openShareSheet(work: Shareable, notices: Notices, preferences: PreferenceStore): void {
  const { name } = work;
  const unsigned = work.document();
  const signed = (): object => {
    const driver = work.takesDriver && preferences.current.driver.trim();
    return driver ? { ...unsigned, driver } : unsigned;
  };
  const writeLink = (): string => new URL(writeFragment(signed()), location.origin + location.pathname).href;
  let url = writeLink();
  const fits = url.length <= LONGEST_LINK;
  const box = el("input", {
    type: "text",
    className: "grow",
    readOnly: true,
    value: fits ? url : "",
    ariaLabel: "Link",
  });
  const driver = el("input", { type: "text", maxLength: LONGEST_DRIVER, value: preferences.current.driver });
  driver.oninput = () => {
    preferences.change({ driver: driver.value });
    box.value = url = writeLink();
  };
  const copy = async (): Promise<void> => {
    box.select();
    // The clipboard is closed to pages that are not served securely.
    const copied = await navigator.clipboard?.writeText(url).then(
      () => true,
      () => false,
    );
    notices.say(copied ? "Link copied." : "The link is selected: copy it by hand.");
  };
  openDialog(
    `Share ${name}`,
    "narrow share",
    el(
      "p",
      "faint",
      fits
        ? "The link holds all of it. Nothing is uploaded."
        : `A link would be ${url.length.toLocaleString("en")} characters, too long to send. Send the file instead.`,
    ),
    work.takesDriver && field("Your name, for their table", driver),
    fits && el("div", "row", box, button("text-button solid", copy, icon(Link), "Copy link")),
    el(
      "div",
      "row wrap",
      button(
        `text-button ${fits ? "" : "solid"}`,
        () => download(name, "snapyard.json", JSON.stringify(signed())),
        icon(Download),
        "Save file",
      ),
      work.exportModel &&
        button(
          "text-button",
          () => notices.attempt(async () => download(name, "glb", await work.exportModel!())),
          icon(Box),
          "Export GLB",
        ),
    ),
  );
}
