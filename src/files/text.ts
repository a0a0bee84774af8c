import { InputError, messageOf } from "../checks/validate.js";
import { checkLimit } from "./limits.js";

/** UTF-8 or UTF-16, with or without a byte-order mark. JSON and links begin in ASCII, so the first bytes tell. */
export function decodeText(bytes: Uint8Array): string {
  checkLimit("The file is too large", bytes.length, "fileBytes");
  const [a, b] = bytes;
  const encoding =
    (a === 0xff && b === 0xfe) || (a !== 0 && b === 0)
      ? "utf-16le"
      : (a === 0xfe && b === 0xff) || a === 0
        ? "utf-16be"
        : "utf-8";
  try {
    // As a stream, so that a file cut in the middle of a character is reported as cut and not as miscoded.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes);
    throw new InputError(
      `The file is not UTF-8 or UTF-16 text (${placeIn(loose, loose.indexOf("\ufffd"))}). If it is a machine, save it as UTF-8.`,
    );
  }
}

function placeIn(text: string, index: number): string {
  let [line, lineStart] = [1, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1))
    [line, lineStart] = [line + 1, at + 1];
  return `line ${line}, column ${index - lineStart + 1}`;
}

const [QUOTE, BACKSLASH] = ['"', "\\"].map((character) => character.charCodeAt(0));

/** Walks the brackets without building anything. Returns whether all were closed, and the first word that JSON lacks. */
function survey(text: string): { closed: boolean; nonFinite: number } {
  let [depth, inString, nonFinite] = [0, false, -1];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (inString) {
      if (code === BACKSLASH) i++;
      else if (code === QUOTE) inString = false;
    } else if (code === QUOTE) inString = true;
    else if (code === 0x7b || code === 0x5b) checkLimit("The file is nested too deeply", ++depth, "nesting");
    else if (code === 0x7d || code === 0x5d) depth--;
    else if (nonFinite < 0 && (code === 0x4e || code === 0x49) && /^(NaN|Infinity)/.test(text.slice(i, i + 8)))
      nonFinite = i;
  }
  return { closed: depth <= 0 && !inString, nonFinite };
}

/** JSON.parse, with a limit on nesting and errors that say what is wrong and where. */
export function parseJson(written: string): unknown {
  checkLimit("The file is too large", written.length, "fileBytes");
  // Editors and old programs leave marks and padding at the ends.
  let end = written.length;
  while (end > 0 && written.charCodeAt(end - 1) <= 0x20) end--;
  const text = written.slice(0, end).replace(/^\ufeff+/, "");
  if (text === "") throw new InputError("The file is empty.");
  const { closed, nonFinite } = survey(text);
  if (nonFinite >= 0) throw new InputError(`The file has a number that is not finite at ${placeIn(text, nonFinite)}.`);
  if (!closed && /^\s*[{[]/.test(text))
    throw new InputError(`The file is cut off: it ends at ${placeIn(text, text.length)} before its JSON does.`);
  try {
    return JSON.parse(text);
  } catch (fault) {
    const position = /position (\d+)/.exec(messageOf(fault))?.[1];
    throw new InputError(
      `The file is not valid JSON${position ? ` at ${placeIn(text, Number(position))}` : ""}: ${messageOf(fault).slice(0, 120)}`,
    );
  }
}
