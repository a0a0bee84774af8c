import { writeFileSync } from "node:fs";
import { InputError, messageOf } from "../checks/validate.js";

export function save(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (fault) {
    throw new InputError(`Cannot write ${path}: ${messageOf(fault)}`);
  }
}
