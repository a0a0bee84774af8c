// Vitest's global set-up. Test files share a process, so the folder that they write in must outlast each of them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "snapyard-"));
  provide("temporary", folder);
  return () => rmSync(folder, { recursive: true });
}
