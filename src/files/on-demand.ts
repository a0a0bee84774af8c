import { messageOf } from "../checks/validate.js";

export type Restore = typeof import("./restore.js");

/** The page's way to `restore.ts`. A first visit has nothing to read, so its first screen does without. */
export async function loadRestore(): Promise<Restore> {
  try {
    return await import("./restore.js");
  } catch (fault) {
    throw new Error(
      `The reader of files did not load. Check the connection and reload the page. (${messageOf(fault)})`,
    );
  }
}
