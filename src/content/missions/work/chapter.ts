import type { Chapter } from "../mission.js";
import { CRANE_STACK } from "./crane-stack.js";
import { FRAGILE_CARGO } from "./fragile-cargo.js";
import { LOGIC_MAZE } from "./logic-maze.js";

export const WORK: Chapter = {
  id: "work",
  name: "Heavy work",
  blurb: "Carry, tow and lift, and let a robot take a turn.",
  missions: [FRAGILE_CARGO, CRANE_STACK, LOGIC_MAZE],
};
