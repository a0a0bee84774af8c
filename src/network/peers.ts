import { Line } from "./line.js";
import type { Transport } from "./transport.js";

/** ms between updates that mean this side was stalled. Its peers were not silent for that long: it was deaf. */
const STALL = 1000;
/** Peers beyond these are hung up on. A room has eight, and a few more may be asking to come in. */
const MOST_PEERS = 24;

interface Owner {
  /** The message is unchecked. Whatever this throws is the peer's fault. */
  receive(line: Line, message: unknown): void;
  fail(peer: string, fault: unknown): void;
  lose(peer: string): void;
}

/** The peers that a transport has met. One that goes, falls silent or misbehaves is lost, and no other is. */
export class Peers {
  /** This side has stalled for long enough for its peers to give it up. */
  hasSlept = false;
  private readonly open = new Map<string, Line>();
  /** With the last word that each was given. */
  private readonly banned = new Map<string, object>();
  private updatedAt: number;

  constructor(
    private readonly transport: Transport,
    private readonly now: () => number,
    private readonly owner: Owner,
  ) {
    this.updatedAt = now();
    transport.listen({
      meet: (peer) => this.meet(peer),
      lose: (peer) => this.lose(peer),
      hear: (peer, piece, isSure) => this.hear(peer, piece, isSure),
    });
  }

  get lines(): Line[] {
    return [...this.open.values()];
  }

  /** Loses those that should be speaking, and have not for `patience` ms. Returns the ms for which this side was deaf. */
  update(shouldSpeak: (peer: string) => boolean, patience: number): number {
    const now = this.now();
    const gap = now - this.updatedAt;
    const wasDeaf = gap > STALL;
    this.hasSlept ||= gap > patience;
    this.updatedAt = now;
    for (const line of this.lines) {
      if (wasDeaf || !shouldSpeak(line.peer)) line.heardAt = now;
      else if (now > line.heardAt + patience) this.lose(line.peer);
    }
    return wasDeaf ? gap : 0;
  }

  /** Hangs up after a last word. If that is for good, the word is said again whenever the peer comes back. */
  dismiss(peer: string, word: object, isForGood: boolean): void {
    this.open.get(peer)?.send(word);
    if (isForGood) this.banned.set(peer, word);
    this.lose(peer);
    // One that is awaited may have no line.
    this.owner.lose(peer);
  }

  lose(peer: string): void {
    if (!this.open.delete(peer)) return;
    this.transport.drop(peer);
    this.owner.lose(peer);
  }

  close(): void {
    for (const line of this.lines) line.send({ type: "bye" });
    this.open.clear();
    this.transport.close();
  }

  private meet(peer: string): void {
    if (this.open.size >= MOST_PEERS) this.transport.drop(peer);
    else if (!this.open.has(peer)) this.open.set(peer, new Line(this.transport, peer, this.now()));
  }

  private hear(peer: string, piece: Uint8Array, isSure: boolean): void {
    const line = this.open.get(peer);
    if (!line) return;
    const word = this.banned.get(peer);
    if (word) return this.dismiss(peer, word, true);
    try {
      const message = line.receive(piece, isSure, this.now());
      if (message !== undefined) this.owner.receive(line, message);
    } catch (fault) {
      this.owner.fail(peer, fault);
    }
  }
}
