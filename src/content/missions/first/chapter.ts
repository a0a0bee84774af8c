import type { Chapter } from "../mission.js";
import { FIRST_DRIVE } from "./first-drive.js";
import { GAP_JUMP } from "./gap-jump.js";
import { HIGH_DIVE } from "./high-dive.js";
import { HILL_CLIMB } from "./hill-climb.js";
import { LAUNCH_DAY } from "./launch-day.js";
import { LIFT_OFF } from "./lift-off.js";
import { LIMBO } from "./limbo.js";
import { SKITTLES } from "./skittles.js";

export const FIRST: Chapter = {
  id: "first",
  name: "First steps",
  blurb: "Eight machines that nearly work. One change puts each right.",
  missions: [FIRST_DRIVE, SKITTLES, LIMBO, GAP_JUMP, HILL_CLIMB, LAUNCH_DAY, LIFT_OFF, HIGH_DIVE],
};
