import type { Refusal } from "./messages.js";
import type { Silence } from "./transport.js";

export type Ending = Refusal | Silence | "lost" | "unsound" | "broken" | "left";

/** What a player is told of each way that a room can end for them. */
export const ENDINGS: Record<Ending, string> = {
  version: "The host has a different version of Snapyard. Both reload the page, then make a new room.",
  full: "The room is full: it has eight players.",
  locked: "The host has locked the room.",
  removed: "The host has removed you from the room.",
  fault: "The host could not read what your game sent, and closed the connection.",
  relay: "The relay that players meet through cannot be reached. Check your connection, and try again.",
  blocked:
    "The room is there, but your networks cannot reach each other. That takes a TURN server, which this site would have to name. Another network may work.",
  empty: "Nobody is in that room. It may have closed, or the link may be cut short. Ask for a new one.",
  lost: "The connection to the room was lost.",
  unsound: "The host sent something that this game cannot use, so you have left the room.",
  broken: "The physics broke down, so you have left the room. Open its link to join again.",
  left: "You have left the room.",
};
