import type { Surface } from "../terrain/landscape.js";
import { GRIP } from "./tyres/grip.js";

/** How well an ordinary tyre holds, as a share of how it does on grass. */
export const gripOn = (surface: Surface): number => GRIP[surface];
