import type { Chapter } from "../mission.js";
import { AIR_RESCUE } from "./air-rescue.js";
import { AIR_RINGS } from "./air-rings.js";
import { BOAT_CROSSING } from "./boat-crossing.js";
import { DECK_LANDING } from "./deck-landing.js";
import { HOMECOMING } from "./homecoming.js";
import { MOON_HOP } from "./moon-hop.js";
import { REGATTA } from "./regatta.js";
import { SALVAGE } from "./salvage.js";

export const BEYOND: Chapter = {
  id: "beyond",
  name: "Sea and sky",
  blurb: "Over the water, under it, and far above.",
  missions: [BOAT_CROSSING, AIR_RINGS, REGATTA, SALVAGE, AIR_RESCUE, DECK_LANDING, MOON_HOP, HOMECOMING],
};
