import type { Chapter } from "../mission.js";
import { DEMOLITION } from "./demolition.js";

export const WRECKING: Chapter = {
  id: "wrecking",
  name: "Wrecking crew",
  blurb: "Shove it, shoot it, knock it down.",
  missions: [DEMOLITION],
};
