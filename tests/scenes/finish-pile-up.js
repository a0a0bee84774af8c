// A program: restores the snapshot in a file into a world that has seen nothing, and prints the hash at the end.
import { readFileSync } from "node:fs";
import { decodeSnapshot } from "../../src/sim/time/snapshot.js";
import { start } from "./drive.js";
import { PILE_UP_TICKS, pileUpInput, pileUpStage } from "./pile-up.js";

const sim = start([], pileUpStage());
sim.restore(decodeSnapshot(readFileSync(process.argv[2])));
while (sim.tick < PILE_UP_TICKS) sim.step(pileUpInput([], sim.tick));
console.log(sim.hash());
