import { massOf, type MachinePlan } from "../../machine/plan.js";
import { clamp } from "../../math/scalar.js";
import { LEAST_SUBSTEPS, USUAL_SUBSTEPS } from "../physics/stepping.js";

/** How hard the solver works on a machine: the substeps in a step, and the passes in a substep. */
export interface SolverEffort {
  substeps: number;
  passes: number;
}

/** With less, a light car on jointed wheels drifts off its line or trips in a turn: the error grows with their spin. */
export const USUAL_EFFORT: SolverEffort = { substeps: USUAL_SUBSTEPS, passes: 4 };
/** Enough for a machine with no joints but springs, while it rolls over open ground. A crash would bounce with so little. */
export const CRUISING_EFFORT: SolverEffort = { substeps: LEAST_SUBSTEPS, passes: 1 };
/** The strain that the usual effort holds; see `solverEffortFor`. */
const EASY_STRAIN = 120;
const MOST_SUBSTEPS = 32;
/** A wheel is pressed between the ground and its load, which strains its joints far less than hanging from them does. */
const WHEEL_RELIEF = 40;

/** A joint stretches with the mass that it holds over the mass that it holds it by, and with the joints in line with it. */
export function solverEffortFor({ bodies, joints }: MachinePlan): SolverEffort {
  const masses = new Map(bodies.map((body) => [body.id, massOf(body)]));
  const neighbours = new Map(bodies.map(({ id }) => [id, [] as string[]]));
  for (const { bodyAId, bodyBId } of joints) {
    neighbours.get(bodyAId)?.push(bodyBId);
    neighbours.get(bodyBId)?.push(bodyAId);
  }
  const wheels = new Set(bodies.flatMap(({ colliders: [first] }) => (first?.tyre ? [first.blockId] : [])));
  const inWheels = new Set(
    bodies.filter((body) => body.sourceBlocks.every((id) => wheels.has(id))).map(({ id }) => id),
  );
  let strain = 0;
  const depths = new Map<string, number>();
  for (const [root, heaviest] of [...masses].sort((a, b) => b[1] - a[1])) {
    if (depths.has(root)) continue;
    depths.set(root, 0);
    const queue = [root];
    for (const id of queue) {
      const depth = depths.get(id)!;
      const ratio = heaviest / masses.get(id)! / (inWheels.has(id) ? WHEEL_RELIEF : 1);
      strain = Math.max(strain, depth * Math.max(ratio, depth * depth));
      for (const next of neighbours.get(id)!) {
        if (depths.has(next)) continue;
        depths.set(next, depth + 1);
        queue.push(next);
      }
    }
  }
  const needed = (strain / EASY_STRAIN) * firmnessOf(USUAL_EFFORT);
  const { substeps, passes } = USUAL_EFFORT;
  return { substeps: clamp(Math.floor(Math.sqrt(needed / passes)), substeps, MOST_SUBSTEPS), passes };
}

export function canCruise({ joints, behaviors }: MachinePlan, effort: SolverEffort): boolean {
  const springs = new Set(behaviors.flatMap(({ kind, blockId }) => (kind === "suspension" ? [blockId] : [])));
  return effort.substeps === USUAL_SUBSTEPS && joints.every(({ blockId }) => springs.has(blockId));
}

/** Stretch falls with the passes, and with the square of the substeps. */
function firmnessOf({ substeps, passes }: SolverEffort): number {
  return substeps * substeps * passes;
}
