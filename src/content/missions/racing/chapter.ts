import type { Chapter } from "../mission.js";
import { CIRCUIT } from "./circuit.js";
import { SWINGING_BRIDGE } from "./swinging-bridge.js";

export const RACING: Chapter = {
  id: "racing",
  name: "Race day",
  blurb: "Grids, corners, jumps and a getaway.",
  missions: [CIRCUIT, SWINGING_BRIDGE],
};
