import { exampleCatalog } from "./catalog.js";
import { ALL_LEVELS, dailyNamed } from "./levels.js";

/** What a file may name without holding it: the game's own blocks and levels. */
export const SUPPLIES = { catalog: exampleCatalog, levels: ALL_LEVELS, dailyNamed };
