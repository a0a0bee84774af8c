import type { Chapter } from "../mission.js";
import { CIRCUIT } from "./circuit.js";
import { DRAG_STRIP } from "./drag-strip.js";
import { GETAWAY } from "./getaway.js";
import { GRAND_PRIX } from "./grand-prix.js";
import { ROCKFALL_RALLY } from "./rockfall-rally.js";
import { STUNT_SHOW } from "./stunt-show.js";
import { SURF_AND_TURF } from "./surf-and-turf.js";
import { SWINGING_BRIDGE } from "./swinging-bridge.js";

export const RACING: Chapter = {
  id: "racing",
  name: "Race day",
  blurb: "Grids, corners, jumps and a getaway.",
  missions: [CIRCUIT, DRAG_STRIP, SWINGING_BRIDGE, STUNT_SHOW, GRAND_PRIX, ROCKFALL_RALLY, SURF_AND_TURF, GETAWAY],
};
