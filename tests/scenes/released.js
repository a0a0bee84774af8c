import { openDB } from "idb";
import { readFileSync } from "node:fs";

/** A gold run that the first release recorded. */
export const RELEASED = JSON.parse(readFileSync("tests/garage/released-first-drive.json", "utf8"));

export const recordOf = (id, kind, text) => ({ id, kind, name: id, text, savedAt: 1000, writer: "release" });
export const bestOf = (id, replay) => recordOf(`best ${id}`, "best", JSON.stringify(replay));

/** Makes the database as the first release did. */
export async function storeAsReleased(entries, versions = []) {
  const database = await openDB("snapyard", 1, {
    upgrade(created) {
      created.createObjectStore("entries", { keyPath: "id" });
      created.createObjectStore("versions", { keyPath: ["id", "savedAt"] });
    },
  });
  for (const entry of entries) await database.put("entries", entry);
  for (const version of versions) await database.put("versions", version);
  database.close();
}
