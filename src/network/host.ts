import { InputError, messageOf, parse } from "../checks/validate.js";
import type { Spawn } from "../level/course.js";
import { PARKED, type TickInput } from "../recording/tick-input.js";
import { emptyFrame, type Frame } from "../sim/frame.js";
import { Follower } from "./follower.js";
import { LONGEST_MESSAGE, type Line } from "./line.js";
import {
  BLOCK_LIMITS,
  LONGEST,
  MOST_PLAYERS,
  nameAmong,
  playerIn,
  profileSchema,
  tidy,
  type Lobby,
  type Player,
  type Profile,
} from "./lobby.js";
import { VERSION, type FromGuest, type FromHost, type Refusal } from "./messages.js";
import type { Drivers, RoomNeeds } from "./needs.js";
import { pointsOf, scoreRound, seatsFor } from "./round.js";
import type { Watcher } from "./runner.js";
import { Sequencer } from "./sequencer.js";
import { setUp, type Plan } from "./set-up.js";
import { checkOffer, World, type Checked } from "./world.js";

/** ms of silence after which a guest's machine is parked. */
const QUIET = 1000;
/** Ticks between two looks at whether a round is over. */
const JUDGING_TICKS = 30;

/** What the host needs of the room round it. */
export interface Chair {
  /** Tells the host's own player what a guest would be sent. */
  tell(message: FromHost): void;
  refuse(peer: string, reason: Refusal): void;
}

/** The host's part in a room: who is let in, where they sit, and what is played. */
export class Host {
  sequencer!: Sequencer;
  /** Players who have gone. One may only have been cut off, so a lock does not keep them out. */
  readonly departed = new Set<string>();
  private drivers!: Drivers;
  private readonly followers = new Map<string, Follower>();
  private readonly offers = new Map<string, Checked>();
  /** Players of the host before, and the ms by which each must say hello to keep its place. */
  private readonly awaited = new Map<string, number>();
  private readonly frame = emptyFrame();
  private judgedAt = 0;
  private isLobbyStale = true;

  constructor(
    private readonly needs: RoomNeeds,
    private readonly chair: Chair,
    private readonly lobby: Lobby,
  ) {}

  get hasGuests(): boolean {
    return this.followers.size > 0;
  }

  private get self(): string {
    return this.lobby.players[0].id;
  }

  private get world(): World {
    return this.sequencer.world;
  }

  /** Goes on with the world of a host that has gone, whose seat is given up. */
  inherit(world: World, gone: readonly Player[], until: number): void {
    this.run(world, 0);
    for (const { id } of this.lobby.players.slice(1)) this.awaited.set(id, until);
    for (const player of gone) this.seeOff(player);
  }

  /** Begins a new world for everyone. Throws an InputError, and changes nothing, if it cannot be run. */
  start(plan: Plan): void {
    const { needs, lobby } = this;
    const { text, seats, lent, delay } = setUp(
      plan,
      lobby.players.map(({ id }) => this.offers.get(id)?.blueprint),
      needs,
    );
    if (3 * text.length > 2 * LONGEST_MESSAGE.host)
      throw new InputError("The level is too large to send to other players.");
    const before = this.sequencer?.world;
    this.run(new World(plan.kind, text, needs, plan.stage), delay);
    before?.timeline.dispose();
    lobby.result = undefined;
    lobby.players.forEach((player, i) => {
      player.seat = seats[i];
      if (lent[i]) this.notify(player.id, lent[i]);
      if (plan.kind !== "roam") player.isDriving = true;
      else if (player.isDriving && i > 0) this.setDown(player);
      else if (!player.isDriving) this.vacate(player);
    });
    this.isLobbyStale = true;
  }

  setRules({ isLocked = this.lobby.isLocked, blockLimit = this.lobby.blockLimit }: Partial<Lobby>): void {
    const limit = Math.round(Math.min(Math.max(blockLimit || 0, BLOCK_LIMITS.least), BLOCK_LIMITS.most));
    Object.assign(this.lobby, { isLocked, blockLimit: limit });
    this.isLobbyStale = true;
    for (const player of this.lobby.players) {
      const offer = this.offers.get(player.id);
      if (offer && offer.blueprint.graph.nodes.length > limit) this.takeOffer(player, offer.text);
    }
  }

  /** Gives the standings as they are. */
  endRound(): void {
    this.judge(true);
  }

  remove(peer: string): void {
    if (peer !== this.self) this.chair.refuse(peer, "removed");
  }

  /** A peer has gone, or been sent away. */
  lose(peer: string): void {
    const player = this.playerOf(peer);
    for (const each of [this.followers, this.offers, this.awaited]) each.delete(peer);
    if (!player) return;
    this.lobby.players = this.lobby.players.filter((each) => each !== player);
    this.seeOff(player);
    this.isLobbyStale = true;
  }

  /** Throws an InputError for a guest that has to go. The host's own player has no line. */
  receive(message: FromGuest, line?: Line): void {
    const peer = line?.peer ?? this.self;
    const [player, follower, now] = [this.playerOf(peer), this.followers.get(peer), this.needs.now()];
    if (line && !follower)
      return message.type === "hello" ? this.admit(line, message.version, message.profile) : undefined;
    if (!player) return;
    if (message.type === "wishes") return follower?.receive(message, this.sequencer, player.seat, now);
    if (follower && !follower.requests.spend(1, now)) throw new InputError("It asked for too much.");
    switch (message.type) {
      case "profile":
        return this.describe(player, message);
      case "offer":
        return this.takeOffer(player, message.text);
      case "drive":
        return this.setDriving(player, message.isDriving, message.near);
      case "say":
        return this.broadcast({ type: "said", name: player.name, text: tidy(message.text, LONGEST.chat) });
      case "mend":
        if (follower) follower.needsWelcome = true;
    }
  }

  update(watcher: Watcher): void {
    const { lobby, sequencer } = this;
    const now = this.needs.now();
    for (const [peer, until] of this.awaited) if (now > until) this.lose(peer);
    sequencer.update(watcher, (tick) => this.askComputer(tick), !!lobby.result);
    if (sequencer.world.timeline.tick >= this.judgedAt + JUDGING_TICKS) this.judge(false);
    for (const { id, seat } of lobby.players.slice(1)) {
      const follower = this.followers.get(id);
      const wasWelcomed = follower?.update(sequencer, now);
      if (seat === undefined) continue;
      if (wasWelcomed) sequencer.disown(seat);
      if (!lobby.result && now > (follower?.line.heardAt ?? -Infinity) + QUIET) sequencer.give(seat, PARKED);
    }
    // After any new world, whose seats it gives.
    if (this.isLobbyStale) this.broadcast({ type: "lobby", ...structuredClone(lobby) });
    this.isLobbyStale = false;
  }

  private run(world: World, delay: number): void {
    this.sequencer = new Sequencer(world, this.needs.now, delay);
    this.drivers = this.needs.driversFor(world.stage);
    this.judgedAt = world.timeline.tick;
  }

  private playerOf(peer: string): Player | undefined {
    return this.lobby.players.find(({ id }) => id === peer);
  }

  private admit(line: Line, version: string, written: unknown): void {
    const { lobby, world } = this;
    const { peer } = line;
    const isBack = this.awaited.delete(peer);
    const isFull = lobby.players.length >= MOST_PLAYERS;
    const isLockedOut = lobby.isLocked && !this.departed.has(peer);
    const refusal = version !== VERSION ? "version" : isBack ? undefined : isLockedOut ? "locked" : isFull && "full";
    if (refusal) return this.chair.refuse(peer, refusal);
    this.departed.delete(peer);
    const profile = parse(profileSchema, written, "Its profile");
    const follower = new Follower(line);
    this.followers.set(peer, follower);
    if (!isBack) {
      const seats = world.kind === "roam" ? seatsFor(world.stage.level.course, world.kind) : [];
      const seat = seats.find((each) => !playerIn(lobby.players, each));
      lobby.players.push({ ...profile, id: peer, seat, isDriving: false, points: 0 });
    }
    this.describe(this.playerOf(peer)!, profile);
    // First, since it tells the guest who may send it a world.
    follower.send({ type: "lobby", ...lobby });
  }

  private describe(player: Player, { name, shares }: Profile): void {
    Object.assign(player, {
      shares,
      name: nameAmong(
        this.lobby.players.filter((each) => each !== player),
        name,
      ),
    });
    this.isLobbyStale = true;
  }

  private takeOffer(player: Player, text: string): void {
    try {
      this.offers.set(player.id, checkOffer(text, this.needs, this.lobby.blockLimit));
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      this.offers.delete(player.id);
      this.notify(player.id, messageOf(fault));
      if (this.sequencer?.world.kind === "roam") this.setDriving(player, false);
    }
  }

  private setDriving(player: Player, isDriving: boolean, near?: Spawn): void {
    player.isDriving = isDriving;
    this.isLobbyStale = true;
    if (!isDriving) this.vacate(player);
    else if (this.world.kind === "roam") this.setDown(player, near);
  }

  private setDown(player: Player, near?: Spawn): void {
    const { world } = this;
    const offer = this.offers.get(player.id);
    if (player.seat === undefined) return;
    if (!offer) return this.setDriving(player, false);
    const number = Math.max(-1, ...world.machines.keys()) + 1;
    // A machine of its own, so that each number stands for one.
    world.keep(number, checkOffer(offer.text, this.needs, BLOCK_LIMITS.most));
    for (const follower of this.followers.values()) follower.sendMachine(world, number);
    this.sequencer.park(player.seat, { type: "join", machine: number, near });
  }

  private seeOff(player: Player): void {
    this.departed.add(player.id);
    this.vacate(player);
  }

  /** In a round the machine stays, since the rules count on it. */
  private vacate({ seat }: Player): void {
    if (seat !== undefined)
      this.sequencer.park(seat, ...(this.world.kind === "roam" ? [{ type: "leave" as const }] : []));
  }

  private readFrame(): Frame {
    return this.world.timeline.writeFrame(this.frame);
  }

  private askComputer(tick: number): TickInput {
    const inputs = this.drivers.inputAt(tick, () => this.readFrame());
    return inputs.map((input, seat) => (playerIn(this.lobby.players, seat) ? undefined : input));
  }

  private judge(isCalledOff: boolean): void {
    const { lobby, world } = this;
    const { tick } = world.timeline;
    if (world.kind === "roam" || lobby.result) return;
    this.judgedAt = tick;
    const standings = scoreRound(world.stage.level.course, world.kind, this.readFrame(), lobby.players, isCalledOff);
    if (!standings) return;
    lobby.result = { tick, isCalledOff, standings };
    if (!isCalledOff) for (const player of lobby.players) player.points += pointsOf(standings, player.seat);
    this.isLobbyStale = true;
  }

  private notify(peer: string, text: string): void {
    const message: FromHost = { type: "notice", text: text.slice(0, 1000) };
    if (peer === this.self) this.chair.tell(message);
    else this.followers.get(peer)?.send(message);
  }

  private broadcast(message: FromHost): void {
    for (const follower of this.followers.values()) follower.send(message);
    this.chair.tell(message);
  }
}
