import { signal } from "@preact/signals-core";
import { InputError } from "../../checks/validate.js";
import { exampleCatalog } from "../../content/catalog.js";
import { ISLAND } from "../../content/levels/sandboxes.js";
import { Field } from "../../drivers/field.js";
import { readMachine } from "../../files/machine-file.js";
import { rivalOf, type Spawn } from "../../level/course.js";
import type { Prefab } from "../../level/prefab.js";
import { length2 } from "../../math/scalar.js";
import type { Vec3 } from "../../math/vec3.js";
import { ENDINGS, type Ending } from "../../network/endings.js";
import { LONGEST, playerIn, tidy, type Lobby, type Player, type Profile } from "../../network/lobby.js";
import type { RoomNeeds } from "../../network/needs.js";
import { PATIENCE, Room } from "../../network/room.js";
import type { Plan } from "../../network/set-up.js";
import type { Transport } from "../../network/transport.js";
import type { World } from "../../network/world.js";
import { PARKED } from "../../recording/tick-input.js";
import { chassisMotionOf, emptyFrame, machinePoseOf, type Frame } from "../../sim/frame.js";
import { spotOf } from "../../sim/placement.js";
import type { Simulator } from "../../sim/simulator.js";
import type { Stage } from "../../sim/stage.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { CheckedReplay } from "../drive/checked-replay.js";
import type { DriveNeeds } from "../drive/drive-mode.js";
import type { GhostOutput } from "../drive/run-output.js";
import type { WatchMode } from "../drive/watch-mode.js";
import type { ModeSwitch, Venue } from "../mode-switch.js";
import type { Notices } from "../notices.js";
import type { Opener } from "../opener.js";
import { Chat } from "./chat.js";
import { Programme } from "./programme.js";
import { RoomMode } from "./room-mode.js";

/** ms between two looks at whether the machine on the pad has changed. A round takes the last that was sent. */
const OFFER_GAP = 1500;
/** m round a machine that is being built, within which another's ghost would hide it. */
const GHOST_CLEARANCE = 14;

export const SLOW = "This device is working hard, so your machine answers a little late.";

export interface PartyNeeds {
  driveNeeds: DriveNeeds;
  modes: Pick<
    ModeSwitch,
    "current" | "drive" | "watching" | "venue" | "enterRun" | "startBuilding" | "play" | "playLevel" | "watch"
  >;
  opener: Pick<Opener, "openMachine">;
  preferences: PreferenceStore;
  notices: Notices;
  ghostOutput: GhostOutput;
  simulator: Simulator;
  levels: readonly Prefab[];
  transport: Transport;
  onEnd(ending: Ending): void;
}

const isSameLand = (one: Stage, other: Stage): boolean => one.prefab === other.prefab && one.terrain === other.terrain;

/** The page's time in a room. It takes the player to the room's world, and in and out of driving there. */
export class Party implements Venue {
  readonly lobby = signal<Lobby | undefined>(undefined);
  readonly world = signal<World | undefined>(undefined);
  readonly chat = new Chat();
  readonly room: Room;
  readonly programme: Programme;
  /** The world as it was last seen while building. */
  private readonly aside = emptyFrame();
  private mode?: RoomMode;
  /** The round's replay, if it has been opened. */
  private replaying?: WatchMode;
  private wantsToDrive = true;
  private hasBeenSlow = false;
  private offeredAt = -Infinity;
  /** ms by which a host that is alone must have reached the relay. */
  private relayDueAt: number;

  /** With a plan it opens a room, and with none it joins one. */
  constructor(
    private readonly needs: PartyNeeds,
    plan?: Plan,
  ) {
    const { simulator, levels, transport, driveNeeds, modes } = needs;
    const roomNeeds: RoomNeeds = {
      simulator,
      transport,
      supplies: { catalog: exampleCatalog, levels },
      now: driveNeeds.now,
      driversFor: (stage) => new Field(stage),
      listener: {
        lobbyChanged: (lobby) => this.hearOf(lobby),
        said: (name, text) =>
          this.chat.add(text, { name, seat: this.lobby.value?.players.find((each) => each.name === name)?.seat }),
        noticed: (text) => this.notice(text),
        ended: (ending) => this.end(ending),
      },
    };
    this.relayDueAt = driveNeeds.now() + PATIENCE.search;
    this.room = plan ? Room.open(roomNeeds, this.profile, plan) : Room.join(roomNeeds, this.profile);
    this.programme = new Programme(this.world, this.lobby, needs.notices, (next) => this.begin(next));
    modes.venue.value = this;
  }

  get profile(): Profile {
    const { driver, sharesMachine } = this.needs.preferences.current;
    return { name: tidy(driver, LONGEST.name), shares: sharesMachine };
  }

  get isHost(): boolean {
    return this.lobby.value?.players[0].id === this.needs.transport.self;
  }

  get isSlow(): boolean {
    return !!this.room.guest?.predictor?.isSlow;
  }

  get driving(): RoomMode | undefined {
    return this.needs.modes.current.value === this.mode ? this.mode : undefined;
  }

  /** The world as it is on the screen, if it is. */
  get frame(): Frame | undefined {
    const mode = this.needs.modes.current.value;
    return mode.name === "build" ? this.aside : [this.mode, this.replaying].find((each) => each === mode)?.drawn;
  }

  setProfile({ name = this.profile.name, shares = this.profile.shares }: Partial<Profile>): void {
    this.needs.preferences.change({ driver: name, sharesMachine: shares });
    this.room.setProfile(this.profile);
  }

  /** Call it before each frame, and as often in a hidden tab. `isAttended` is false while the run is not on the screen. */
  update(isAttended: boolean): void {
    const { room, needs } = this;
    if (room.ending) return;
    this.followWorld();
    if (this.mode && !this.driving) this.stopDriving();
    const mode = isAttended ? this.mode : undefined;
    if (this.mode) room.give(mode?.takeInput() ?? PARKED);
    room.update(mode);
    if (room.ending) return;
    if (this.mode) this.checkSeat(this.mode);
    else this.standBy();
    if (this.isSlow && !this.hasBeenSlow) this.chat.add(SLOW);
    this.hasBeenSlow ||= this.isSlow;
    if (needs.driveNeeds.now() < this.relayDueAt) return;
    this.relayDueAt = Infinity;
    if (room.lobby?.players.length === 1 && needs.transport.silence === "relay") room.leave("relay");
  }

  startDriving(): void {
    const { room } = this;
    const world = this.world.value;
    const { stage, notices } = this.needs.driveNeeds;
    if (!world) return notices.say("Still looking for the room.");
    this.wantsToDrive = true;
    if (world.kind !== "roam") {
      this.offer();
      if (this.mode)
        return notices.say(
          this.isHost ? "Start it again from Play together." : "Only the host can start a round again.",
        );
      if (room.me?.seat !== undefined && !room.lobby?.result)
        notices.say("Any change to your machine waits for the next round.");
      return room.drive(true);
    }
    this.setDown(stage.value.level.spawn);
  }

  admits(stage: Stage): boolean {
    const world = this.world.value;
    if (!world || isSameLand(stage, world.stage)) return true;
    if (!this.isHost) throw new InputError("The host picks the level. Leave the room to play another.");
    void this.programme.play(stage);
    return false;
  }

  /** Of a round that is over. Throws for one that the player came to late. */
  replay(): CheckedReplay {
    const { timeline, stage } = this.world.value!;
    return new CheckedReplay(timeline.record(), stage, true);
  }

  async watchReplay(): Promise<void> {
    const { modes } = this.needs;
    await modes.watch(this.replay());
    this.replaying = modes.watching.value;
    this.replaying?.watch(this.room.me?.seat ?? 0);
  }

  /** A player's name, or the computer's for one of its machines in a round. */
  nameOf(seat: number): string | undefined {
    const { kind, stage } = this.world.value!;
    const player = playerIn(this.lobby.value?.players, seat);
    return player?.name ?? (kind === "roam" ? undefined : rivalOf(stage.level.course, seat)?.name);
  }

  canCopy({ id, seat, shares }: Player): boolean {
    return shares && id !== this.needs.transport.self && !!this.frame?.entrants[seat ?? -1];
  }

  /** Sets the player's machine down beside another's, while they roam. */
  goTo({ seat }: Player): void {
    const entrant = this.frame?.entrants[seat ?? -1];
    if (entrant) this.setDown(spotOf(entrant.facts.bounds, machinePoseOf(entrant)));
  }

  takeCopy(player: Player): void {
    const { name, graph, pack } = this.frame!.entrants[player.seat!]!.facts.blueprint;
    this.needs.opener.openMachine(readMachine({ name, graph, blocks: pack }, { catalog: exampleCatalog }));
    this.tell(`A copy of ${player.name}'s machine is on your pad. Your own work is in the garage.`);
  }

  private begin(plan: Plan): void {
    if (this.room.ending || !this.room.host) return;
    this.offer();
    this.room.host.start(plan);
    this.followWorld();
  }

  private setDown(near: Spawn): void {
    const { design, notices } = this.needs.driveNeeds;
    const fault = this.faultOfMachine();
    this.wantsToDrive = !fault || !!this.mode;
    if (fault) return notices.say(fault);
    this.room.offer(JSON.stringify(design.value.document()));
    this.room.drive(true, near);
  }

  private faultOfMachine(): string | undefined {
    const { size } = this.needs.driveNeeds.design.value.graph;
    const limit = this.lobby.value?.blockLimit ?? Infinity;
    if (size === 0) return "Place a block first: click on the pad.";
    return size > limit ? `This room allows ${limit} blocks, and the machine has ${size}.` : undefined;
  }

  private offer(): void {
    const { design, now } = this.needs.driveNeeds;
    this.offeredAt = now();
    try {
      if (!this.faultOfMachine()) this.room.offer(JSON.stringify(design.value.document()));
    } catch (fault) {
      // The player is told when they try to drive it.
      if (!(fault instanceof InputError)) throw fault;
    }
  }

  /** The world before has been freed, so nothing may go on showing it. */
  private followWorld(): void {
    const world = this.room.runner?.world;
    if (!world || world === this.world.value) return;
    const { modes, notices } = this.needs;
    const wasDriving = !!this.driving || (!this.mode && this.wantsToDrive);
    const isFirst = !this.world.value;
    this.mode = undefined;
    this.world.value = world;
    if (world.kind === "roam") this.programme.home = world.stage;
    modes.play(world.stage);
    this.wantsToDrive = wasDriving || world.kind !== "roam";
    if (isFirst && this.wantsToDrive) void notices.attempt(() => this.startDriving());
  }

  private stopDriving(): void {
    this.mode = undefined;
    this.wantsToDrive = false;
    this.room.drive(false);
  }

  /** While the player builds, the others show as ghosts. */
  private standBy(): void {
    const { driveNeeds, ghostOutput, modes } = this.needs;
    const [world, seat] = [this.world.value, this.room.me?.seat];
    if (!world) return;
    if (driveNeeds.now() > this.offeredAt + OFFER_GAP) this.offer();
    const { entrants } = world.timeline.writeFrame(this.aside);
    const isReady = seat === undefined ? entrants.some(Boolean) : entrants[seat] && this.room.me?.isDriving;
    const isEntering = this.wantsToDrive && isReady;
    const { spawn } = driveNeeds.stage.value.level;
    const isClear = ({ x, z }: Vec3): boolean => length2(x - spawn.x, z - spawn.z) > GHOST_CLEARANCE;
    const others = entrants.map((entrant, number) =>
      entrant && number !== seat && isClear(chassisMotionOf(entrant).centre) ? entrant : undefined,
    );
    ghostOutput.show(isEntering || modes.current.value.name !== "build" ? [] : others, driveNeeds.output.eye);
    if (!isEntering) return;
    this.mode = new RoomMode(driveNeeds, this.room, world);
    modes.enterRun(this.mode);
  }

  /** The host has taken the machine out. */
  private checkSeat({ frame }: RoomMode): void {
    const { seat, isDriving } = this.room.me ?? {};
    if (seat !== undefined && !isDriving && !frame.entrants[seat]) this.needs.modes.startBuilding();
  }

  private hearOf(lobby: Lobby): void {
    this.chat.tellChanges(this.lobby.value, lobby, this.needs.transport.self);
    this.lobby.value = lobby;
  }

  /** The chat keeps it, as a notice is easily missed when a round begins. */
  private tell(text: string): void {
    this.needs.notices.say(text);
    this.chat.add(text);
  }

  private notice(text: string): void {
    this.tell(text);
    if (this.world.value?.kind === "roam" && !this.mode) this.wantsToDrive = false;
  }

  private end(ending: Ending): void {
    const { modes, ghostOutput, notices, onEnd } = this.needs;
    modes.venue.value = undefined;
    ghostOutput.show();
    if (this.driving) modes.startBuilding();
    if (this.world.value && this.world.value.kind !== "roam") modes.playLevel(this.programme.home?.prefab ?? ISLAND);
    if (ending === "left") notices.say(ENDINGS.left);
    onEnd(ending);
  }
}
