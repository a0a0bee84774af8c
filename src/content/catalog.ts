import { BlockCatalog } from "../machine/catalog.js";
import { MACHINERY } from "./blocks/machinery.js";
import { STRUCTURE } from "./blocks/structure.js";
import { WHEELS } from "./blocks/wheels.js";

/** The game's own blocks. */
export const exampleCatalog: BlockCatalog = new BlockCatalog().registerMany([...STRUCTURE, ...WHEELS, ...MACHINERY]);
