import { Allowance } from "./allowance.js";
import type { Line } from "./line.js";
import type { FromHost, Message } from "./messages.js";
import type { Sequencer } from "./sequencer.js";
import type { World } from "./world.js";

/** ms between packets, each way. They are the heartbeat too. */
export const PACKET_GAP = 32;
/** Entries that fit in a packet that no link has to split. */
const MOST_IN_PACKET = 48;
/** ms between two snapshots for one guest, at the closest. */
const MEND_GAP = 900;

/** One guest, as the host keeps it in step: how much of the log it has, and which of its wishes have been taken. */
export class Follower {
  /** For the messages that cost the host work, or that go to everyone. */
  readonly requests = new Allowance(4, 40);
  needsWelcome = false;
  private epoch = 0;
  private has = 0;
  private serial = 0;
  private world?: World;
  /** The guest's own time in its last packet, and ours when that came. */
  private echo?: { time: number; at: number };
  private sentAt = -Infinity;
  private welcomedAt = -Infinity;

  constructor(readonly line: Line) {}

  send(message: FromHost): void {
    this.line.send(message);
  }

  /** One that is yet to be given this world gets its machines with it. */
  sendMachine(world: World, number: number): void {
    if (this.world === world) this.send({ type: "machine", number, text: world.machines.get(number)!.text });
  }

  receive(
    { epoch, time, has, wishes }: Message<"wishes">,
    sequencer: Sequencer,
    seat: number | undefined,
    now: number,
  ): void {
    if (epoch !== this.epoch || this.world !== sequencer.world) return;
    if (time > (this.echo?.time ?? -Infinity)) this.echo = { time, at: now };
    this.has = Math.min(Math.max(this.has, has), sequencer.length);
    if (seat === undefined) return;
    for (const wish of wishes) {
      if (wish[1] <= this.serial) continue;
      this.serial = wish[1];
      sequencer.take(seat, wish);
    }
  }

  /** Returns whether it has been given a snapshot, which makes the wishes that it had sent stale. */
  update(sequencer: Sequencer, now: number): boolean {
    const isDue = this.world !== sequencer.world || (this.needsWelcome && now >= this.welcomedAt + MEND_GAP);
    if (isDue) this.welcome(sequencer, now);
    else if (now >= this.sentAt + PACKET_GAP) this.sendLog(sequencer, now);
    return isDue;
  }

  private welcome(sequencer: Sequencer, now: number): void {
    const { world } = sequencer;
    if (this.world !== world) this.send({ type: "world", kind: world.kind, text: world.text });
    this.world = world;
    const checkpoint = sequencer.checkpoint.write();
    const log = sequencer.logFrom(sequencer.checkpoint.from);
    for (const number of sequencer.machinesSinceCheckpoint()) this.sendMachine(world, number);
    this.send({ type: "welcome", epoch: ++this.epoch, checkpoint, ...log });
    Object.assign(this, { has: sequencer.length, serial: 0, needsWelcome: false, welcomedAt: now });
  }

  private sendLog(sequencer: Sequencer, now: number): void {
    const { epoch, echo } = this;
    const log = sequencer.logFrom(this.has);
    const isSure = log.entries.length > MOST_IN_PACKET;
    if (isSure) this.has = sequencer.length;
    this.sentAt = now;
    const message: FromHost = { type: "log", epoch, time: echo ? echo.time + now - echo.at : null, ...log };
    this.line.send(message, isSure);
  }
}
