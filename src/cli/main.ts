#!/usr/bin/env node
import { InputError, messageOf } from "../checks/validate.js";
import { runCommand } from "./commands.js";

try {
  await runCommand(process.argv.slice(2));
} catch (fault) {
  // A file's own text may be quoted in the message, so control characters must not reach the terminal.
  console.error(`snapyard: ${messageOf(fault).replace(/[\p{Cc}\s]+/gu, " ")}`);
  process.exitCode = fault instanceof InputError ? 2 : 1;
}
