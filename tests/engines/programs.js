import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** ms */
const PATIENCE = 120_000;

export function findProgram(debianPackage, ...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((each) => existsSync(each));
  if (!path) throw new Error(`${names[0]} was not found. On Debian: apt-get install ${debianPackage}`);
  return path;
}

/** Returns the first answer that is not false. */
export async function until(what, ask) {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await setTimeout(200);
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** A key going down or up, as both kinds of WebDriver take it. Enter has a code in place of a letter. */
export function keyAction(type, name) {
  return { type: "key", id: "keys", actions: [{ type, value: name === "Enter" ? "\uE006" : name }] };
}
