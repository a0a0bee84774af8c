import { encode } from "@msgpack/msgpack";
import { digest } from "../../checks/digest.js";
import { massOf, type MachinePlan } from "../../machine/plan.js";
import { sum } from "../../math/scalar.js";
import type { Vec3 } from "../../math/vec3.js";
import { fingerprintOfHeights } from "../../terrain/fingerprint.js";
import type { Entrant } from "../entrants/entrant.js";
import type { Body } from "../physics/body.js";
import type { Stage } from "../stage.js";
import type { SimulationState } from "./snapshot.js";

/** The same for equal plain data, whatever the order of its keys. 0 and −0, which JSON does not tell apart, are equal. */
export function digestOfData(data: unknown): string {
  return digest(encode(data, { sortKeys: true, ignoreUndefined: true, maxDepth: 256 }));
}

const fingerprints = new WeakMap<MachinePlan, string>();

/** Tells apart machines that would behave differently. Names and paint do not count. */
function fingerprintOf(plan: MachinePlan): string {
  if (!fingerprints.has(plan)) {
    const bodies = plan.bodies.map((body) => ({
      kind: body.kind,
      origin: body.origin,
      mass: massOf(body),
      colliders: body.colliders.length,
      strength: sum(body.links ?? [], ({ strength }) => Math.min(strength, Number.MAX_SAFE_INTEGER)),
    }));
    fingerprints.set(plan, digestOfData([bodies, plan.joints, plan.behaviors]));
  }
  return fingerprints.get(plan)!;
}

/**
 * Covers all of a snapshot's state, and all that Rapier tells of each body. Rapier's own bytes cannot be used: they hold
 * hash tables, whose order changes with a restore. What else is in them, such as the solver's last impulses, follows
 * from the ticks before, and would show in the motion of the next.
 */
export function hashOf(
  state: SimulationState,
  present: readonly Entrant[],
  bodies: readonly Body[],
  gravity: Vec3,
): string {
  const entrants = state.entrants.map((entrant) => entrant && { ...entrant, blueprint: undefined });
  const machines = present.map(({ facts }) => fingerprintOf(facts.plan));
  const motions = bodies.map(({ motion, rigid }) => [
    motion,
    rigid.userForce(),
    rigid.userTorque(),
    rigid.isSleeping(),
  ]);
  return digestOfData([{ ...state, entrants }, machines, motions, gravity]);
}

const stages = new WeakMap<Stage, string>();

/** Tells apart stages that a snapshot of this state would not suit. */
export function digestOfStage(stage: Stage, state: SimulationState): string {
  if (!stages.has(stage)) {
    const { bodies, structures, joints, attractors, air } = stage.level;
    const outlines = bodies.map(({ id, kind, pose, shapes }) => [id, kind, pose, shapes.length]);
    const sites = structures.map(({ id, prop, pose, size }) => [id, prop, pose, size]);
    stages.set(
      stage,
      digestOfData([
        stage.terrain.settings,
        outlines,
        sites,
        joints,
        attractors,
        air,
        ...(stage.terrain.works?.list ?? []),
      ]),
    );
  }
  const tileKeys = state.environment.ground.tiles.map(([key]) => key);
  return [stages.get(stage)!, ...fingerprintOfHeights(stage.terrain, tileKeys)].join("");
}
