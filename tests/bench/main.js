// `npm run bench` runs every group, and `npm run bench -- ticks frames` only those named. A miss exits 1.
import { building } from "./building.js";
import { drivers } from "./drivers.js";
import { memory } from "./memory.js";
import { PAGE_GROUPS } from "./page.js";
import { rooms } from "./rooms.js";
import { structures } from "./structures.js";
import { terrain } from "./terrain.js";
import { ticks, trials } from "./ticks.js";

// Rapier's memory never shrinks, so it is measured before other scenes have grown it.
const GROUPS = { memory, ticks, trials, drivers, structures, rooms, building, terrain, ...PAGE_GROUPS };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`Unknown group "${unknown}". The groups are: ${Object.keys(GROUPS).join(", ")}`);
for (const [name, run] of Object.entries(GROUPS)) if (asked.length === 0 || asked.includes(name)) await run();
