import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";

export const folder = mkdtempSync(join(inject("temporary"), "files-"));
let saved = 0;

/** Writes bytes, text or JSON to a new file, and returns its path. */
export function save(content) {
  const path = join(folder, `${saved++}.json`);
  writeFileSync(path, typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content));
  return path;
}

export const snapyard = (...args) =>
  spawnSync(process.execPath, ["dist/node/cli.js", ...args], { encoding: "utf8", maxBuffer: 1e8 });

export function json(...args) {
  const { stdout, stderr } = snapyard(...args, "--json");
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}
