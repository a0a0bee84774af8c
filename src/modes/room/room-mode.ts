import { rivalOf } from "../../level/course.js";
import { clamp } from "../../math/scalar.js";
import type { CommandId } from "../../input/keymap.js";
import { playerIn } from "../../network/lobby.js";
import type { Room } from "../../network/room.js";
import type { Watcher } from "../../network/runner.js";
import type { World } from "../../network/world.js";
import { PARKED, type EntrantInput, type Order } from "../../recording/tick-input.js";
import type { SimulationEvent } from "../../sim/events.js";
import { DriveMode, type DriveNeeds } from "../drive/drive-mode.js";
import type { Seating } from "../mission/seating.js";
import { hint, type Hint } from "../mode.js";

/** A run in a room has no ghost, and is nobody's best. */
const NO_RACES: DriveNeeds["races"] = { begin() {}, poseGhost() {}, finish() {}, end() {} };

/** Driving in a room's world. The room runs the ticks; this gives it the player's input, and shows what comes of them. */
export class RoomMode extends DriveMode implements Watcher {
  private orders: Order[] = [];
  private heard: SimulationEvent[] = [];
  /** Another's seat, while the player watches that one. */
  private watched?: number;

  constructor(
    needs: DriveNeeds,
    private readonly room: Room,
    readonly world: World,
  ) {
    super({ ...needs, races: NO_RACES }, world.timeline, room.me?.seat);
    this.chosenSeat = this.seat.value;
  }

  override get isOver(): boolean {
    return !!this.room.lobby?.result;
  }

  override get takesCompany(): boolean {
    return false;
  }

  /** The camera is on a machine that is not the player's. */
  get isWatching(): boolean {
    return this.seat.value !== this.room.me?.seat;
  }

  override get seating(): Seating {
    return { seat: this.seat.value, nameOf: (entrant) => this.nameOf(entrant) };
  }

  nameOf(entrant: number): string {
    const player = playerIn(this.room.lobby?.players, entrant);
    if (player && player === this.room.me) return "You";
    return player?.name ?? rivalOf(this.stage.level.course, entrant)?.name ?? "Nobody";
  }

  override order(order: Order): void {
    if (!this.isWatching) this.orders.push(order);
  }

  /** With no seat, the camera goes back to the player's own machine. */
  watch(seat?: number): void {
    this.watched = seat === this.room.me?.seat ? undefined : seat;
  }

  /** The room asks before it runs its ticks, which is sooner than a frame would. */
  takeInput(): EntrantInput {
    super.readInput();
    const { actions } = this.player.inputAt();
    return { actions: this.isWatching ? PARKED.actions : actions, orders: this.orders.splice(0) };
  }

  override readInput(): void {}

  beforeLastTick(): void {
    this.timeline.writeFrame(this.before);
  }

  hear(events: readonly SimulationEvent[]): void {
    this.heard.push(...events);
  }

  override advance(): void {
    const { timeline, frame } = this;
    const from = frame.tick;
    timeline.writeFrame(frame, this.heard.splice(0));
    // A snapshot, or a spell with nobody looking, has left the frame before far behind.
    if (this.before.tick !== frame.tick - 1) timeline.writeFrame(this.before);
    if (this.watched !== undefined && !frame.entrants[this.watched]) this.watched = undefined;
    this.chosenSeat = this.watched ?? this.room.me?.seat ?? this.seat.value;
    this.showTicks(clamp(frame.tick - from, 0, 30), clamp((this.room.runner?.clock ?? 0) - frame.tick, 0, 1));
    this.takeStock();
  }

  override hints(): Hint[] {
    const next = hint(this.isWatching ? "Watch the next" : "Watch others", "nextSeat");
    if (this.isWatching) return [next, hint(`${this.cameraName.value} camera`, "camera"), hint("Chat", "chat")];
    return [...super.hints(), next];
  }

  /** Time is everyone's, so nobody winds it back. */
  override allows(id: CommandId): boolean {
    return !["rewind", "clip", ...(this.world.kind === "roam" ? [] : ["restart"])].includes(id) && super.allows(id);
  }

  override command(id: CommandId): void {
    if (id === "rewind") return;
    if (id !== "nextSeat") return super.command(id);
    const seats = this.frame.entrants.flatMap((entrant, seat) => (entrant ? seat : []));
    this.watch(seats.find((seat) => seat > this.seat.value) ?? seats[0]);
  }

  /** The room made its own copy of the machine. */
  protected override get inHand(): undefined {
    return undefined;
  }

  /** The room gives its own result. */
  protected override get result(): undefined {
    return undefined;
  }

  protected override get isSilent(): boolean {
    return this.isOver;
  }

  /** The world goes on without this player. */
  protected override release(): void {}
}
