import { InputError } from "../checks/validate.js";
import { PACKET_GAP } from "./follower.js";
import { HostClock } from "./host-clock.js";
import type { Line } from "./line.js";
import { BLOCK_LIMITS } from "./lobby.js";
import { MOST_WISHES, type FromGuest, type Message } from "./messages.js";
import type { RoomNeeds } from "./needs.js";
import { Predictor } from "./predictor.js";
import type { Watcher } from "./runner.js";
import { checkOffer, World } from "./world.js";

/** ms after which a snapshot that has not come is asked for again. */
const MEND_PATIENCE = 3000;

/** A guest's part in a room: it keeps a copy of the host's world, and sends its player's wishes. */
export class Guest {
  predictor?: Predictor;
  /** Snapshots that it has had to ask for. */
  mends = 0;
  /** The world that the next welcome is for. */
  private next?: World;
  private line!: Line;
  private epoch?: number;
  private clock = new HostClock();
  private sentAt = -Infinity;
  private sentSerial = 0;
  private askedAt = -Infinity;

  constructor(private readonly needs: RoomNeeds) {}

  /** ms */
  get roundTrip(): number {
    return this.clock.roundTrip;
  }

  /** Its present host has welcomed it. */
  get isFollowing(): boolean {
    return this.epoch !== undefined;
  }

  /** Takes a host, or another. Its world stays until that one sends its own. */
  follow(line: Line): void {
    line.trustAsHost();
    this.line = line;
    this.epoch = undefined;
    this.clock = new HostClock();
  }

  send(message: FromGuest, isSure = true): void {
    this.line.send(message, isSure);
  }

  /** Throws for what no sound host would send. */
  receive(message: Message<"world" | "machine" | "welcome" | "log">): void {
    const { needs, predictor } = this;
    const now = needs.now();
    if (message.type === "log") {
      if (message.epoch !== this.epoch) return;
      predictor?.receive(message);
      return this.clock.observe(message.tick, message.time, now);
    }
    if (message.type === "world") return this.prepare(message);
    const world = this.next ?? predictor?.world;
    if (!world) throw new InputError("No world has been sent.");
    if (message.type === "welcome") return this.adopt(world, message);
    if (world.machines.get(message.number)?.text !== message.text)
      world.keep(message.number, checkOffer(message.text, needs, BLOCK_LIMITS.most));
  }

  update(watcher: Watcher, isLooking: boolean, end?: number): void {
    const { predictor, epoch } = this;
    predictor?.update(watcher, isLooking, end);
    const now = this.needs.now();
    const wishes = predictor?.wishes.slice(0, MOST_WISHES) ?? [];
    const serial = wishes.at(-1)?.[1] ?? this.sentSerial;
    if (serial === this.sentSerial && now < this.sentAt + PACKET_GAP) return;
    [this.sentAt, this.sentSerial] = [now, serial];
    this.line.send({ type: "wishes", epoch: epoch ?? 0, time: now, has: predictor?.log.has ?? 0, wishes }, false);
    if (!(predictor?.hasDrifted || predictor?.isFarBehind) || now < this.askedAt + MEND_PATIENCE) return;
    this.askedAt = now;
    this.mends++;
    this.send({ type: "mend" });
  }

  /** Gives its world up, as far as the log had got, to go on as the host. */
  handOver(): World | undefined {
    this.predictor?.settle();
    this.next?.timeline.dispose();
    return this.predictor?.world;
  }

  dispose(): void {
    for (const world of [this.next, this.predictor?.world]) world?.timeline.dispose();
  }

  private prepare({ kind, text }: Message<"world">): void {
    const current = this.predictor?.world;
    this.next?.timeline.dispose();
    this.next = undefined;
    // A new host sends the world that it took over. A rematch has the same text, but comes within an epoch.
    if (this.isFollowing || current?.text !== text) this.next = new World(kind, text, this.needs, current?.stage);
  }

  private adopt(world: World, welcome: Message<"welcome">): void {
    const before = this.predictor;
    const [tick] = welcome.checkpoint.hash;
    world.adopt(welcome.checkpoint, tick <= (before?.world === world ? before.sound : 0));
    const { now } = this.needs;
    this.clock.restart(welcome.tick, now());
    this.predictor = new Predictor(world, welcome, this.clock, now);
    if (before?.world !== world) before?.world.timeline.dispose();
    Object.assign(this, { next: undefined, epoch: welcome.epoch, sentSerial: 0, askedAt: -Infinity });
  }
}
