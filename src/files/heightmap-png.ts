import { convertIndexedToRgb, decode, hasPngSignature } from "fast-png";
import { InputError, messageOf } from "../checks/validate.js";
import type { Heightmap } from "../terrain/settings.js";
import { decodeInterlacedPalette } from "./interlaced-png.js";

const MAX_SIDE = 4096;

function decodePixels(bytes: Uint8Array, indexed: boolean): ArrayLike<number> {
  const image = decode(bytes, { checkCrc: true });
  return indexed ? convertIndexedToRgb(image) : image.data;
}

/** Reads the brightness of an 8 or 16 bit PNG as heights. A canvas would cut 16 bits to 8, so it is decoded here. */
export function readHeightmap(bytes: Uint8Array): Heightmap {
  if (!hasPngSignature(bytes) || bytes.length < 26) throw new InputError("The heightmap is not a PNG image.");
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const [width, height, depth, indexed] = [header.getUint32(16), header.getUint32(20), bytes[24], bytes[25] === 3];
  if (Math.min(width, height) < 2 || Math.max(width, height) > MAX_SIDE) {
    throw new InputError(`The heightmap is ${width} × ${height} pixels; each side must be from 2 to ${MAX_SIDE}.`);
  }
  if (depth < 8 && !indexed) throw new InputError(`The heightmap has ${depth} bits a pixel; it needs 8 or 16.`);
  try {
    const interlaced = bytes[28] === 1;
    const data =
      interlaced && depth < 8 ? decodeInterlacedPalette(bytes, width, height, depth) : decodePixels(bytes, indexed);
    const channels = data.length / (width * height);
    const toFullRange = depth === 16 ? 1 : 257;
    const samples = new Uint16Array(width * height).map((_, pixel) => {
      const at = pixel * channels;
      return Math.round(toFullRange * (channels < 3 ? data[at] : (data[at] + data[at + 1] + data[at + 2]) / 3));
    });
    return { width, height, samples };
  } catch (fault) {
    throw new InputError(`The heightmap PNG is damaged or cut short (${messageOf(fault)}).`);
  }
}
