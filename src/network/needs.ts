import type { TickInput } from "../recording/tick-input.js";
import type { Frame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import type { Ending } from "./endings.js";
import type { Lobby } from "./lobby.js";
import type { Transport } from "./transport.js";
import type { WorldNeeds } from "./world.js";

/** The computer, for a level's rivals. */
export interface Drivers {
  inputAt(tick: number, frameOf: () => Frame): TickInput;
}

/** What a room tells its own player. */
export interface RoomListener {
  lobbyChanged(lobby: Lobby): void;
  said(name: string, text: string): void;
  noticed(text: string): void;
  ended(ending: Ending): void;
}

export interface RoomNeeds extends WorldNeeds {
  transport: Transport;
  listener: RoomListener;
  driversFor(stage: Stage): Drivers;
  /** ms */
  now(): number;
}
