import { InputError, parse } from "../checks/validate.js";
import type { Spawn } from "../level/course.js";
import type { EntrantInput } from "../recording/tick-input.js";
import type { Ending } from "./endings.js";
import { Guest } from "./guest.js";
import { Host } from "./host.js";
import { LONGEST_MESSAGE, type Line } from "./line.js";
import { BLOCK_LIMITS, LONGEST, tidy, type Lobby, type Player, type Profile } from "./lobby.js";
import {
  claimSchema,
  guestSchema,
  hostSchema,
  VERSION,
  type FromGuest,
  type FromHost,
  type Refusal,
} from "./messages.js";
import type { RoomNeeds } from "./needs.js";
import { Peers } from "./peers.js";
import { CLAIMS, givesWay, type Claim } from "./reunion.js";
import { UNWATCHED, type Runner, type Watcher } from "./runner.js";
import type { Plan } from "./set-up.js";
import { VersionError, type World } from "./world.js";

/** ms: to find a host, for a silent peer to count as gone, and between two hellos or claims. */
export const PATIENCE = { search: 12_000, silence: 8000, hello: 500 };

/** One player's place in a room, as its host or as a guest. Nothing happens between calls to `update`. */
export class Room {
  /** As last told. The host is first. */
  lobby?: Lobby;
  host?: Host;
  guest?: Guest;
  ending?: Ending;
  private readonly peers: Peers;
  /** While it has no host: since when, and whom it asks, or else everyone. */
  private search?: { since: number; askedAt: number; heir?: string };
  private hostId?: string;
  /** Players who have gone since the lobby was last told. */
  private gone: Player[] = [];
  private offered?: string;
  private claimedAt = -Infinity;

  private constructor(
    private readonly needs: RoomNeeds,
    private profile: Profile,
  ) {
    this.peers = new Peers(needs.transport, needs.now, {
      receive: (line, message) => this.receive(line, message),
      fail: (peer, fault) => this.fail(peer, fault),
      lose: (peer) => this.lose(peer),
    });
  }

  /** Throws an InputError for a plan that cannot be run. */
  static open(needs: RoomNeeds, profile: Profile, plan: Plan): Room {
    const room = new Room(needs, profile);
    const players = [{ ...profile, id: needs.transport.self, isDriving: false, points: 0 }];
    const host = room.takeChair({ players, isLocked: false, blockLimit: BLOCK_LIMITS.usual });
    room.setProfile(profile);
    host.start(plan);
    return room;
  }

  static join(needs: RoomNeeds, profile: Profile): Room {
    const room = new Room(needs, profile);
    room.guest = new Guest(needs);
    room.search = { since: needs.now(), askedAt: -Infinity };
    return room;
  }

  get runner(): (Runner & { world: World }) | undefined {
    return this.ending ? undefined : (this.host?.sequencer ?? this.guest?.predictor);
  }

  /** It has no host: not yet, or not since the last one went. */
  get isSearching(): boolean {
    return !!this.search;
  }

  get me(): Player | undefined {
    return this.lobby?.players.find(({ id }) => id === this.needs.transport.self);
  }

  setProfile({ name, shares }: Profile): void {
    this.profile = { name: tidy(name, LONGEST.name), shares };
    this.ask({ type: "profile", ...this.profile });
  }

  /** The machine that the player would bring, as the text of its file. */
  offer(text: string): void {
    if (text === this.offered) return;
    const isTooLong = new TextEncoder().encode(text).length > LONGEST_MESSAGE.guest - 1000;
    if (isTooLong) throw new InputError("The machine is too large to send to other players.");
    this.offered = text;
    this.ask({ type: "offer", text });
  }

  /** Sets the machine that was last offered down in the world, or takes it away. */
  drive(isDriving: boolean, near?: Spawn): void {
    this.ask({ type: "drive", isDriving, near });
  }

  say(text: string): void {
    const line = tidy(text, LONGEST.chat);
    if (line) this.ask({ type: "say", text: line });
  }

  give(input: EntrantInput): void {
    const seat = this.me?.seat;
    if (seat !== undefined && !this.lobby?.result && !this.search) this.runner?.give(seat, input);
  }

  /** With no watcher, nobody is looking at the world. */
  update(watcher?: Watcher): void {
    if (this.ending) return;
    const { search } = this;
    const deafFor = this.peers.update(
      (peer) => (this.host ? !!this.playerOf(peer) : peer === this.hostId),
      PATIENCE.silence,
    );
    // No connection can be made while the page is busy, as it is when it has just been opened.
    if (search) search.since += deafFor;
    if (this.search) this.keepSearching(this.search);
    if (this.ending) return;
    if (this.me?.seat === undefined) this.guest?.predictor?.wishes.splice(0);
    this.host?.update(watcher ?? UNWATCHED);
    this.tellClaim();
    if (!this.search) this.guest?.update(watcher ?? UNWATCHED, !!watcher, this.lobby?.result?.tick);
  }

  leave(ending: Ending = "left"): void {
    if (this.ending) return;
    this.ending = ending;
    this.peers.close();
    this.needs.listener.ended(ending);
    this.host?.sequencer?.world.timeline.dispose();
    this.guest?.dispose();
  }

  private get claim(): Claim {
    return this.host?.hasGuests ? CLAIMS.followed : this.peers.hasSlept ? CLAIMS.slept : CLAIMS.alone;
  }

  private tellClaim(): void {
    const now = this.needs.now();
    if (!this.host || now < this.claimedAt + PATIENCE.hello) return;
    this.claimedAt = now;
    for (const line of this.peers.lines)
      if (this.host.departed.has(line.peer)) line.send({ type: "claim", claim: this.claim });
  }

  /** It counts only from a player that this one has lost. */
  private weighClaim(id: string, claim: Claim): void {
    const own = { id: this.needs.transport.self, claim: this.claim };
    const isParted = this.host
      ? this.host.departed.has(id) && givesWay(own, { id, claim })
      : this.search && this.gone.some((each) => each.id === id);
    if (isParted) this.leave("parted");
  }

  private playerOf(peer: string): Player | undefined {
    return this.lobby?.players.find(({ id }) => id === peer);
  }

  private ask(message: FromGuest): void {
    if (this.ending) return;
    if (this.host) this.host.receive(message);
    else if (!this.search) this.guest?.send(message);
  }

  private takeChair(lobby: Lobby): Host {
    this.guest = this.search = undefined;
    const chair = { tell: (message: FromHost) => this.hear(message), refuse: this.refuse.bind(this) };
    return (this.host = new Host(this.needs, chair, lobby));
  }

  private refuse(peer: string, reason: Refusal): void {
    this.peers.dismiss(peer, { type: "refused", reason }, reason === "removed" || reason === "fault");
  }

  private receive(line: Line, written: unknown): void {
    const { peer } = line;
    if (this.ending) return;
    const type = (written as { type?: unknown } | null)?.type;
    if (type === "bye") return this.peers.lose(peer);
    if (type === "claim") return this.weighClaim(peer, parse(claimSchema, written, "Its message").claim);
    if (this.host) return this.host.receive(parse(guestSchema, written, "Its message"), line);
    const isAsked = this.search && (this.search.heir ?? peer) === peer;
    // Other guests have nothing to say to a guest, bar a hello when they look for a host.
    if (peer !== this.hostId && !(isAsked && (type === "lobby" || type === "refused"))) return;
    const message = parse(hostSchema, written, "Its message");
    if (this.search && message.type === "lobby") this.settleOn(line);
    this.hear(message);
  }

  private hear(message: FromHost): void {
    const { listener } = this.needs;
    switch (message.type) {
      case "refused":
        return this.leave(message.reason);
      case "lobby":
        this.lobby = message;
        this.gone = [];
        return listener.lobbyChanged(message);
      case "said":
        return listener.said(message.name, tidy(message.text, LONGEST.chat));
      case "notice":
        return listener.noticed(message.text);
      case "bye":
        return;
      default:
        // The result is of the world before.
        if (message.type === "world" && this.lobby && this.guest?.isFollowing)
          this.lobby = { ...this.lobby, result: undefined };
        this.guest?.receive(message);
    }
  }

  private settleOn(line: Line): void {
    this.search = undefined;
    this.hostId = line.peer;
    this.guest!.follow(line);
    if (this.offered) this.ask({ type: "offer", text: this.offered });
  }

  private fail(peer: string, fault: unknown): void {
    if (this.host || peer !== this.hostId) this.refuse(peer, "fault");
    else this.leave(fault instanceof VersionError ? "version" : "unsound");
  }

  private lose(peer: string): void {
    if (this.ending) return;
    if (this.host) return this.host.lose(peer);
    const player = this.playerOf(peer);
    if (player) this.gone.push(player);
    if (peer === this.hostId || peer === this.search?.heir) this.findHeir();
  }

  /** Everyone has the same list, so all turn to the same player. */
  private findHeir(): void {
    const { lobby, gone, needs } = this;
    const { self } = needs.transport;
    const players = lobby!.players.filter(({ id }) => gone.every((each) => each.id !== id));
    const [now, heir] = [needs.now(), players[0]?.id];
    this.hostId = undefined;
    if (heir !== self) {
      this.search = { since: now, askedAt: -Infinity, heir };
      return;
    }
    const world = this.guest!.handOver();
    if (!world) return this.leave("lost");
    this.takeChair(structuredClone({ ...lobby!, players })).inherit(world, gone, now + PATIENCE.search);
    if (this.offered) this.ask({ type: "offer", text: this.offered });
  }

  private keepSearching(search: NonNullable<Room["search"]>): void {
    const { now, transport } = this.needs;
    if (now() > search.since + PATIENCE.search) return this.leave(this.lobby ? "lost" : transport.silence);
    if (now() < search.askedAt + PATIENCE.hello) return;
    search.askedAt = now();
    const hello: FromGuest = { type: "hello", version: VERSION, profile: this.profile };
    for (const line of this.peers.lines) if ((search.heir ?? line.peer) === line.peer) line.send(hello);
  }
}
