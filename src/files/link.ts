// A link's fragment is #sy1.LENGTH.CHECK.DATA: a saved document, deflated, in URL-safe base 64. The length tells where
// it ends, whatever follows it in a message, and whether it was cut short.
import { deflateSync, Inflate, strToU8 } from "fflate";
import { digest } from "../checks/digest.js";
import { InputError } from "../checks/validate.js";
import { BlockGraph } from "../machine/graph.js";
import { fromBase64, toBase64 } from "./base64.js";
import { checkLimit, LIMITS } from "./limits.js";
import { packGraph } from "./packed-graph.js";
import { LINK_START, unwrap } from "./recognise.js";
import { decodeText } from "./text.js";

const VERSION = 1;
/** Bytes inflated at a time. Deflate grows a thousandfold at most, so the limit is passed by little. */
const BITE = 1024;

const checkOf = (data: string): string => digest(strToU8(data)).slice(0, 6);

export function writeFragment(document: object): string {
  const text = JSON.stringify(document, function (this: Record<string, unknown>, key, value: unknown) {
    const original = this[key];
    return original instanceof BlockGraph ? { packed: packGraph(original.toJSON()) } : value;
  });
  const data = toBase64(deflateSync(strToU8(text), { level: 9 }));
  return `#sy${VERSION}.${data.length}.${checkOf(data)}.${data}`;
}

/** The JSON that a link holds. */
export function readLink(link: string): string {
  checkLimit("The link is too long", link.length, "unpackedLinkBytes");
  const text = unwrap(link);
  const start = LINK_START.exec(text)!;
  if (Number(start[1]) > VERSION)
    throw new InputError(`The link is of version ${start[1]}, from a newer Snapyard. Reload the page to update.`);
  const [, length, check, rest] = /^(\d+)\.(\w{6})\.([\w-]*)/.exec(text.slice(start.index + start[0].length)) ?? [];
  if (rest === undefined) throw new InputError("The link is cut off: it ends before its data begins.");
  if (rest.length < Number(length))
    throw new InputError(`The link is cut off: it has ${rest.length} of its ${length} characters of data.`);
  const data = rest.slice(0, Number(length));
  const damaged = new InputError("The link is damaged: its data does not match its check digits.");
  if (checkOf(data) !== check) throw damaged;

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const bytes = fromBase64(data);
    const inflate = new Inflate((chunk) => (size += chunks[chunks.push(chunk) - 1].length));
    for (let at = 0; at < bytes.length && size <= LIMITS.unpackedLinkBytes; at += BITE)
      inflate.push(bytes.subarray(at, at + BITE), at + BITE >= bytes.length);
  } catch {
    throw damaged;
  }
  checkLimit("The link unpacks to too much", size, "unpackedLinkBytes");
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return decodeText(whole);
}
