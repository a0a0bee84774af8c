import type { Chapter } from "../mission.js";
import { FIRST_DRIVE } from "./first-drive.js";
import { GAP_JUMP } from "./gap-jump.js";
import { HILL_CLIMB } from "./hill-climb.js";

export const FIRST: Chapter = {
  id: "first",
  name: "First steps",
  blurb: "Eight machines that nearly work. One change puts each right.",
  missions: [FIRST_DRIVE, GAP_JUMP, HILL_CLIMB],
};
