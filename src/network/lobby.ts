// Who is in a room, as its host tells everyone: plain data.
import * as v from "valibot";
import { within } from "../checks/validate.js";
import { MOST_ENTRANTS } from "../recording/tick-input.js";
import { count, seatSchema } from "./entries.js";

export const MOST_PLAYERS = MOST_ENTRANTS;
export const LONGEST = { name: 24, chat: 300 };
/** The host's limit on a machine's blocks. */
export const BLOCK_LIMITS = { least: 5, usual: 500, most: 2000 };

export const textOf = (longest: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(longest));
const peerSchema = textOf(64);

export const profileSchema = v.object({
  name: textOf(LONGEST.name),
  /** Others are offered a copy of the player's machine. */
  shares: v.boolean(),
});
export type Profile = v.InferOutput<typeof profileSchema>;

const playerSchema = v.object({
  ...profileSchema.entries,
  id: peerSchema,
  /** Its entrant number. One who comes during a round has none, and watches. */
  seat: v.optional(seatSchema),
  isDriving: v.boolean(),
  /** From all the room's rounds. */
  points: count,
});
export type Player = v.InferOutput<typeof playerSchema>;

const standingSchema = v.object({
  seat: seatSchema,
  name: textOf(200),
  place: count,
  /** A time, a score, or how it went out. */
  note: textOf(300),
});
export type Standing = v.InferOutput<typeof standingSchema>;

/** Roaming has no end. Football is the one round that a level's own rules cannot score. */
export const KINDS = ["roam", "round", "football"] as const;
export type Kind = (typeof KINDS)[number];

export const lobbySchema = v.object({
  /** The host first, and the rest in the order that they would take over. */
  players: v.pipe(v.array(playerSchema), v.minLength(1), v.maxLength(MOST_PLAYERS)),
  isLocked: v.boolean(),
  blockLimit: within(BLOCK_LIMITS.least, BLOCK_LIMITS.most),
  /** Of a round that has ended, at this tick. One that the host has called off earns no points. */
  result: v.optional(
    v.object({
      tick: count,
      isCalledOff: v.boolean(),
      standings: v.pipe(v.array(standingSchema), v.maxLength(MOST_ENTRANTS)),
    }),
  ),
});
export type Lobby = v.InferOutput<typeof lobbySchema>;

/** Control and direction marks could make one name pass for another, or turn the words round it. */
export function tidy(text: string, longest: number): string {
  const plain = text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ").replace(/\s+/g, " ");
  return plain.trim().slice(0, longest);
}

export const playerIn = (players: readonly Player[] | undefined, seat: number): Player | undefined =>
  players?.find((each) => each.seat === seat);

/** A name that no other player has. */
export function nameAmong(others: readonly Player[], wanted: string): string {
  const base = tidy(wanted, LONGEST.name) || "Player";
  for (let n = 1; ; n++) {
    const name = n === 1 ? base : `${base.slice(0, LONGEST.name - 2)} ${n}`;
    if (others.every((other) => other.name !== name)) return name;
  }
}
