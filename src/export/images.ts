import { InputError } from "../checks/validate.js";
import { StoredImage } from "../render/stored-image.js";

/** The kinds that glTF can hold, by their first bytes. */
const KINDS: [start: RegExp, mimeType: string][] = [
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8/, "image/jpeg"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
];

export function storeImage(name: string, bytes: Uint8Array<ArrayBuffer>): StoredImage {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const kind = KINDS.find(([pattern]) => pattern.test(start));
  if (kind) return new StoredImage(bytes, kind[1]);
  throw new InputError(
    `The texture "${name}" is not a PNG, a JPEG or a WebP, so a GLB cannot hold it. The level editor's export converts it.`,
  );
}
