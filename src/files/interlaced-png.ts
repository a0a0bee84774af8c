// fast-png misreads an interlaced image of under 8 bits a pixel. Each of such an image's seven passes is a plain image
// in itself, so they are handed to it one at a time.
import { convertIndexedToRgb, decode } from "fast-png";
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and check. */
const FRAME_BYTES = 12;
/** Adam7: each pass's first column and row, and its steps across and down. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const CRC_POLYNOMIAL = 0xedb88320;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function crcOf(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function readChunks(png: Uint8Array): { type: string; data: Uint8Array }[] {
  const view = viewOf(png);
  const chunks: { type: string; data: Uint8Array }[] = [];
  for (let at = SIGNATURE_BYTES; chunks.at(-1)?.type !== "IEND";) {
    const end = at + FRAME_BYTES + (at + 4 <= png.length ? view.getUint32(at) : 0);
    if (end > png.length) throw new Error("it ends inside a chunk");
    const checked = png.subarray(at + 4, end - 4);
    const type = strFromU8(checked.subarray(0, 4));
    if (crcOf(checked) !== view.getUint32(end - 4)) throw new Error(`CRC mismatch for chunk ${type}`);
    chunks.push({ type, data: checked.subarray(4) });
    at = end;
  }
  return chunks;
}

/** With no check digits, as it is read at once. */
function writeChunk(type: string, data: Uint8Array): Uint8Array {
  const chunk = join([new Uint8Array(4), strToU8(type), data, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, data.length);
  return chunk;
}

/** Red, green and blue for each pixel of an interlaced palette image. */
export function decodeInterlacedPalette(png: Uint8Array, width: number, height: number, depth: number): Uint8Array {
  const chunks = readChunks(png);
  const dataOf = (wanted: string): Uint8Array =>
    join(chunks.flatMap(({ type, data }) => (type === wanted ? [data] : [])));
  const passes = PASSES.map(([left, top, across, down]) => {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    // Each row begins with a byte that names its filter.
    return { left, top, across, down, columns, rows, size: rows * (1 + Math.ceil((columns * depth) / 8)) };
  }).filter(({ columns, rows }) => columns > 0 && rows > 0);
  const needed = passes.reduce((total, { size }) => total + size, 0);
  const lines = unzlibSync(dataOf("IDAT"), { out: new Uint8Array(needed) });
  if (lines.length < needed) throw new Error("it has too few pixels");

  const pixels = new Uint8Array(3 * width * height);
  let at = 0;
  for (const { left, top, across, down, columns, rows, size } of passes) {
    const header = dataOf("IHDR");
    viewOf(header).setUint32(0, columns);
    viewOf(header).setUint32(4, rows);
    header[header.length - 1] = 0;
    const plain = join([
      png.subarray(0, SIGNATURE_BYTES),
      writeChunk("IHDR", header),
      writeChunk("PLTE", dataOf("PLTE")),
      writeChunk("IDAT", zlibSync(lines.subarray(at, at + size), { level: 0 })),
      writeChunk("IEND", new Uint8Array()),
    ]);
    at += size;
    const colours = convertIndexedToRgb(decode(plain));
    for (let i = 0; i < columns * rows; i++) {
      const pixel = (top + down * Math.floor(i / columns)) * width + left + across * (i % columns);
      for (let channel = 0; channel < 3; channel++) pixels[3 * pixel + channel] = colours[3 * i + channel];
    }
  }
  return pixels;
}
