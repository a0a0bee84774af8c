// Tells text that is meant for the game from any other, without reading it.
import { findFencedJson } from "./fence.js";

export const LINK_START = /#sy(\d+)\./;

/** Takes out what mail and chat put into a link that they wrap: line breaks, quote marks and their URL forms. */
export function unwrap(text: string): string {
  return text.replace(/%(0A|0D|09|20|3E|C2%A0|E2%80%8B)|[\s>\u00ad\u200b]/gi, "");
}

export function isLink(text: string): boolean {
  return !/^\s*[{[]\s*["{]/.test(text) && LINK_START.test(unwrap(text.slice(0, 4096)));
}

/** Whether pasted text is meant for the game at all. */
export function looksOpenable(text: string): boolean {
  return isLink(text) || /^\s*\{/.test(text) || findFencedJson(text) !== undefined;
}
