import { PAINT } from "../../content/palette.js";
import type { Kind } from "../../network/lobby.js";
import { el } from "../widgets/dom.js";

const OF_SEATS = [PAINT.blue, PAINT.red, PAINT.green, PAINT.yellow, PAINT.violet, PAINT.orange, PAINT.teal, PAINT.wood];

export const TEAMS = ["Blue", "Red"];

/** In football a seat has its team's colour. */
export const colourOf = (seat: number | undefined, kind?: Kind): string =>
  seat === undefined ? PAINT.grey : OF_SEATS[kind === "football" ? seat % 2 : seat];

export function dotOf(seat: number | undefined, kind?: Kind): HTMLElement {
  const dot = el("i", "dot");
  dot.style.background = colourOf(seat, kind);
  return dot;
}
