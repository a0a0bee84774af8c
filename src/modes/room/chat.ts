import { signal } from "@preact/signals-core";
import type { Lobby, Player } from "../../network/lobby.js";

const MOST_LINES = 60;

export interface ChatLine {
  text: string;
  /** The room's own news has none. */
  speaker?: Pick<Player, "name" | "seat">;
}

/** What has been said in a room, with who has come and gone. */
export class Chat {
  readonly lines = signal<readonly ChatLine[]>([]);

  add(text: string, speaker?: ChatLine["speaker"]): void {
    this.lines.value = [...this.lines.value, { text, speaker }].slice(-MOST_LINES);
  }

  tellChanges(before: Lobby | undefined, { players }: Lobby, self: string): void {
    if (!before) return;
    const isIn = (all: Lobby["players"], id: string): boolean => all.some((each) => each.id === id);
    for (const { id, name } of players) if (!isIn(before.players, id)) this.add(`${name} has joined.`);
    for (const { id, name } of before.players) if (!isIn(players, id)) this.add(`${name} has left.`);
    const [host] = players;
    if (host.id !== before.players[0].id) this.add(`${host.id === self ? "You are" : `${host.name} is`} now the host.`);
  }
}
