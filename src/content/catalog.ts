import { BlockCatalog } from "../machine/catalog.js";
import { AIR } from "./blocks/air.js";
import { BODYWORK } from "./blocks/bodywork.js";
import { IMPLEMENTS } from "./blocks/implements.js";
import { JOINTS } from "./blocks/joints.js";
import { LOGIC } from "./blocks/logic.js";
import { MACHINERY } from "./blocks/machinery.js";
import { STRUCTURE } from "./blocks/structure.js";
import { TRANSMISSION } from "./blocks/transmission.js";
import { WATER } from "./blocks/water.js";
import { WEAPONS } from "./blocks/weapons.js";
import { WHEELS } from "./blocks/wheels.js";

/** The game's own blocks. */
export const exampleCatalog: BlockCatalog = new BlockCatalog().registerMany([
  ...STRUCTURE,
  ...BODYWORK,
  ...WHEELS,
  ...TRANSMISSION,
  ...MACHINERY,
  ...IMPLEMENTS,
  ...WEAPONS,
  ...JOINTS,
  ...AIR,
  ...WATER,
  ...LOGIC,
]);
