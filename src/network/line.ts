import { decode, encode } from "@msgpack/msgpack";
import { InputError } from "../checks/validate.js";
import { Allowance } from "./allowance.js";
import { LONGEST_PIECE, type Transport } from "./transport.js";

const MEGABYTE = 1024 * 1024;

/** Bytes in one message. A guest's longest is a machine, and a host's a level or a snapshot. */
export const LONGEST_MESSAGE = { guest: MEGABYTE, host: 12 * MEGABYTE };

export type Role = keyof typeof LONGEST_MESSAGE;

/** A piece's first byte. */
const [LAST, MORE] = [0, 1];

const allowancesOf = (role: Role): Record<"pieces" | "bytes", Allowance> =>
  role === "host"
    ? { pieces: new Allowance(1000, 8000), bytes: new Allowance(4 * MEGABYTE, 48 * MEGABYTE) }
    : { pieces: new Allowance(200, 1500), bytes: new Allowance(MEGABYTE / 4, 4 * MEGABYTE) };

/** Messages to and from one peer: cut into pieces, put together again, and held to limits of size and rate. */
export class Line {
  private role: Role = "guest";
  private allowances = allowancesOf("guest");
  private pieces: Uint8Array[] = [];
  private size = 0;

  /** `heardAt` is in ms. */
  constructor(
    private readonly transport: Transport,
    readonly peer: string,
    public heardAt: number,
  ) {}

  /** Only the host may send as much as a world. */
  trustAsHost(): void {
    this.role = "host";
    this.allowances = allowancesOf("host");
  }

  send(message: object, isSure = true): void {
    const bytes = encode(message, { ignoreUndefined: true });
    const room = LONGEST_PIECE - 1;
    for (let at = 0; at < bytes.length; at += room) {
      const share = bytes.subarray(at, at + room);
      const piece = new Uint8Array(share.length + 1);
      piece[0] = at + room < bytes.length ? MORE : LAST;
      piece.set(share, 1);
      this.transport.send(this.peer, piece, isSure || bytes.length > room);
    }
  }

  /** Returns the message that a piece completes, unchecked. Throws an InputError for one past a limit, or unreadable. */
  receive(piece: Uint8Array, isSure: boolean, now: number): unknown {
    const { pieces, bytes } = this.allowances;
    if (!pieces.spend(1, now) || !bytes.spend(piece.length, now)) throw new InputError("It sent too much.");
    if (piece.length > LONGEST_PIECE || (isSure && this.size + piece.length > LONGEST_MESSAGE[this.role]))
      throw new InputError("It sent a message that is too long.");
    this.heardAt = now;
    if (!isSure) return read(piece.subarray(1));
    this.pieces.push(piece.subarray(1));
    this.size += piece.length - 1;
    if (piece[0] === MORE) return undefined;
    const whole = new Uint8Array(this.size);
    this.pieces.reduce((at, each) => (whole.set(each, at), at + each.length), 0);
    [this.pieces, this.size] = [[], 0];
    return read(whole);
  }
}

function read(bytes: Uint8Array): unknown {
  try {
    // A list is made at the length that it claims, before any of it is read.
    return decode(bytes, { maxArrayLength: 20_000, maxMapLength: 200 }) ?? null;
  } catch {
    throw new InputError("It sent a message that cannot be read.");
  }
}
