import type { Chapter } from "../mission.js";
import { AIR_RINGS } from "./air-rings.js";
import { BOAT_CROSSING } from "./boat-crossing.js";
import { MOON_HOP } from "./moon-hop.js";

export const BEYOND: Chapter = {
  id: "beyond",
  name: "Sea and sky",
  blurb: "Over the water, under it, and far above.",
  missions: [BOAT_CROSSING, AIR_RINGS, MOON_HOP],
};
