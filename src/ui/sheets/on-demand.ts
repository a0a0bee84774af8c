import type { Notices } from "../../modes/notices.js";

type Sheets = typeof import("./all.js");

let sheets: Sheets | undefined;

export async function loadSheets(): Promise<Sheets> {
  return (sheets ??= await import("./all.js"));
}

/** Once the sheets are here it opens one at once, so that the next key goes to it. */
export function openSheet(notices: Pick<Notices, "attempt">, open: (sheets: Sheets) => unknown): void {
  void notices.attempt(async () => void (await open(sheets ?? (await loadSheets()))));
}
