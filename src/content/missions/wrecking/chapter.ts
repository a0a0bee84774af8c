import type { Chapter } from "../mission.js";
import { CONVOY } from "./convoy.js";
import { DEMOLITION } from "./demolition.js";
import { DERBY } from "./derby.js";
import { FOOTBALL } from "./football.js";
import { NEXT_DOOR } from "./next-door.js";
import { SIEGE } from "./siege.js";
import { STOP_THIEF } from "./stop-thief.js";
import { SUMO } from "./sumo.js";

export const WRECKING: Chapter = {
  id: "wrecking",
  name: "Wrecking crew",
  blurb: "Shove it, shoot it, knock it down.",
  missions: [DEMOLITION, SUMO, NEXT_DOOR, FOOTBALL, STOP_THIEF, DERBY, SIEGE, CONVOY],
};
