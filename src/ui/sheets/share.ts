import { Box, Download } from "lucide";
import { LONGEST_LINK } from "../../files/limits.js";
import { writeFragment } from "../../files/link.js";
import type { Notices } from "../../modes/notices.js";
import type { Shareable } from "../../modes/work.js";
import { LONGEST_DRIVER } from "../../recording/run.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, field, icon } from "../widgets/dom.js";
import { download } from "../widgets/file-access.js";
import { createLinkRow } from "../widgets/link-row.js";

/** Offers a link where one is short enough to send, and always the file. */
export function openShareSheet(work: Shareable, notices: Notices, preferences: PreferenceStore): void {
  const { name } = work;
  const unsigned = work.document();
  const signed = (): object => {
    const driver = work.takesDriver && preferences.current.driver.trim();
    return driver ? { ...unsigned, driver } : unsigned;
  };
  const writeLink = (): string => new URL(writeFragment(signed()), location.origin + location.pathname).href;
  const url = writeLink();
  const fits = url.length <= LONGEST_LINK;
  const link = createLinkRow(url, notices);
  const driver = el("input", { type: "text", maxLength: LONGEST_DRIVER, value: preferences.current.driver });
  driver.oninput = () => {
    preferences.change({ driver: driver.value });
    link.querySelector("input")!.value = writeLink();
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
    fits && link,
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
