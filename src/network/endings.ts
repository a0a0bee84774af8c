import type { Refusal } from "./messages.js";
import type { Silence } from "./transport.js";

export type Ending = Refusal | Silence | "lost" | "parted" | "unsound" | "broken" | "left";

/** What a player is told of each way that a room can end for them. */
export const ENDINGS: Record<Ending, string> = {
  version: "The host has a different version of Snapyard. Both reload the page, then make a new room.",
  full: "The room is full: it has eight players.",
  locked: "The host has locked the room.",
  removed: "The host has removed you from the room.",
  fault: "The host could not read what your game sent, and closed the connection.",
  relay: "The relay that players meet through cannot be reached. Check your connection, and try again.",
  blocked:
    "The room is there, but no connection to it could be made. Try again, or try another network. Some networks need a TURN server, which only this site's owner can add.",
  empty: "Nobody is in that room. It may have closed, or its host may be in another app.",
  lost: "The connection to the room was lost.",
  parted: "You were cut off from the room for a while, so the game is joining it again.",
  unsound: "The host sent something that this game cannot use, so you have left the room.",
  broken: "The physics broke down, so you have left the room.",
  left: "You have left the room.",
};

/** Those after which the same link may well work. */
export const PASSING: readonly Ending[] = ["full", "locked", "relay", "blocked", "empty", "lost", "broken"];
