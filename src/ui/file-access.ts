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
