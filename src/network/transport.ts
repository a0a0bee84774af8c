// All that a room needs of a network. The page gives it WebRTC, and tests a network that is as bad as they like.

/** Bytes. No piece that is given to a transport is longer. */
export const LONGEST_PIECE = 16_000;

export interface PeerListener {
  meet(peer: string): void;
  lose(peer: string): void;
  /** `isSure` tells which of the two ways it came. */
  hear(peer: string, piece: Uint8Array, isSure: boolean): void;
}

/** Why nobody has been met: no relay answers, a peer was found but cannot be reached, or nobody is there. */
export type Silence = "relay" | "blocked" | "empty";

export interface Transport {
  /** This peer's name to the others. */
  readonly self: string;
  readonly silence: Silence;
  listen(listener: PeerListener): void;
  /** A sure piece arrives once and in order. Any other may be lost, or overtaken. */
  send(peer: string, piece: Uint8Array, isSure: boolean): void;
  /** Hangs up on one peer, after what was sent to it. */
  drop(peer: string): void;
  close(): void;
}
