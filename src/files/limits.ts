// docs/files.md lists these. Each is far above real use; past one, a file is refused before room is made for it.
import { InputError } from "../checks/validate.js";

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 64 * MEGABYTE,
  unpackedLinkBytes: 8 * MEGABYTE,
  blocks: 50_000,
  connections: 200_000,
  joints: 2000,
  /** In a whole machine, and the points of all hulls and meshes in its pack. */
  colliders: 200_000,
  packPoints: 200_000,
  packBlocks: 5000,
  nesting: 100,
  /** A day. */
  replayTicks: 120 * 86_400,
  replayProps: 100_000,
  replayJoins: 1000,
  /** m from the machine's origin. */
  coordinate: 1000,
};

/** Characters. Longer links are cut short by mail and chat programs, so the game offers the file instead. */
export const LONGEST_LINK = 16_000;

export function checkLimit(what: string, count: number, limit: keyof typeof LIMITS): void {
  const written = (value: number): string =>
    limit.endsWith("Bytes") ? `${Math.ceil(value / MEGABYTE)} MB` : value.toLocaleString("en");
  if (count > LIMITS[limit])
    throw new InputError(`${what}: ${written(count)}, and the limit is ${written(LIMITS[limit])}.`);
}
