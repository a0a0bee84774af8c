// For each mission, runs that between them take its three stars. `npm run solve` records them into tests/solutions.
import { BEYOND } from "./solvers/beyond.js";
import { FIRST } from "./solvers/first.js";
import { RACING } from "./solvers/racing.js";
import { WORK } from "./solvers/work.js";
import { WRECKING } from "./solvers/wrecking.js";

export const SOLVERS = { ...FIRST, ...RACING, ...WRECKING, ...WORK, ...BEYOND };
