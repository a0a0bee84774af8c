import type { Chapter } from "../mission.js";
import { CARAVAN_TOW } from "./caravan-tow.js";
import { CLEAR_RUNWAY } from "./clear-runway.js";
import { CRANE_STACK } from "./crane-stack.js";
import { FRAGILE_CARGO } from "./fragile-cargo.js";
import { LEANING_OBELISK } from "./leaning-obelisk.js";
import { LOGIC_MAZE } from "./logic-maze.js";
import { NIGHT_SHIFT } from "./night-shift.js";
import { WEIGHBRIDGE } from "./weighbridge.js";

export const WORK: Chapter = {
  id: "work",
  name: "Heavy work",
  blurb: "Carry, tow and lift, and let a robot take a turn.",
  missions: [
    FRAGILE_CARGO,
    CARAVAN_TOW,
    CLEAR_RUNWAY,
    LEANING_OBELISK,
    WEIGHBRIDGE,
    CRANE_STACK,
    LOGIC_MAZE,
    NIGHT_SHIFT,
  ],
};
