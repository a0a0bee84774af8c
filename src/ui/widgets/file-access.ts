import { looksOpenable } from "../../files/recognise.js";
import type { Importer } from "../../modes/importer.js";
import type { Notices } from "../../modes/notices.js";
import { el } from "./dom.js";

/** Asks the player for files. It never settles if they cancel. */
export function chooseFiles(accept = ""): Promise<File[]> {
  return new Promise((resolve) => {
    const input = el("input", { type: "file", accept, multiple: accept === "" });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export function download(name: string, extension: string, data: BlobPart): void {
  // Keep letters of any script; drop what a file system or a shell would read as more than a name.
  const stem = [...name.replace(/[^\p{L}\p{M}\p{N} _()-]+/gu, " ").trim()].slice(0, 60).join("") || "snapyard";
  const link = el("a", { href: URL.createObjectURL(new Blob([data])), download: `${stem}.${extension}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Opens files that are dropped on the page, and files, links or JSON that are pasted into it. */
export function receiveDropsAndPastes(
  importer: Pick<Importer, "importFiles" | "importText">,
  notices: Pick<Notices, "attempt">,
  signal: AbortSignal,
): void {
  const receive = (event: Event, data: DataTransfer | null): void => {
    if (!data || (data.files.length === 0 && (event.target as Element).closest?.("input, textarea"))) return;
    event.preventDefault();
    const files = [...data.files];
    const text = data.getData("text/plain");
    if (files.length > 0) void notices.attempt(() => importer.importFiles(files));
    else if (looksOpenable(text)) void notices.attempt(() => importer.importText(text));
  };
  addEventListener("dragover", (event) => event.preventDefault(), { signal });
  addEventListener("drop", (event) => receive(event, event.dataTransfer), { signal });
  addEventListener("paste", (event) => receive(event, event.clipboardData), { signal });
  // Copying blocks takes the clipboard too, so that a link copied earlier does not open when they are pasted.
  addEventListener(
    "copy",
    (event) => {
      if ((event.target as Element).closest?.("input, textarea") || getSelection()?.toString()) return;
      event.clipboardData?.setData("text/plain", "Snapyard blocks");
      event.preventDefault();
    },
    { signal },
  );
}
