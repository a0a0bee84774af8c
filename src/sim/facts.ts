import { InputError } from "../checks/validate.js";
import { findAssemblies } from "../machine/assembly.js";
import { compileBlueprint, type Blueprint } from "../machine/blueprint.js";
import type { BlockCatalog } from "../machine/catalog.js";
import { mountIdOf } from "../machine/plan.js";
import { compose } from "../math/transform.js";
import type { MachineFacts } from "./frame.js";
import { boundsOfPlan } from "./placement.js";

/** What the simulation knows of a machine beside what it tells the picture. */
export interface EntrantFacts extends MachineFacts {
  /** By mount index: whether the part was built as part of the machine proper, and not loose. */
  belongs: readonly boolean[];
  /** Some of the machine proper is fixed to the ground. */
  anchored: boolean;
}

/** Throws an InputError for a machine that cannot run. */
export function factsOf(blueprint: Blueprint, builtIn: BlockCatalog): EntrantFacts {
  const { plan } = compileBlueprint(blueprint, builtIn);
  const error = plan.diagnostics.find(({ level }) => level === "error");
  if (error || plan.bodies.length === 0) throw new InputError(error?.message ?? "The machine has no blocks");
  const [{ bodies, mass, centre, forward, chassis, seated }] = findAssemblies(plan);
  const own = new Set(bodies.map(({ id }) => id));
  const working = new Set([chassis, ...plan.behaviors].map(({ blockId }) => blockId));
  const indices = new Map<string, number>();
  plan.mounts.forEach(({ id, blockId }, i) => {
    if (working.has(blockId)) indices.set(id, i);
  });
  const seat = indices.get(mountIdOf(chassis))!;
  const { bodyId, localTransform } = plan.mounts[seat];
  return {
    blueprint,
    plan,
    bounds: boundsOfPlan(plan),
    mass,
    centre,
    forward,
    seat,
    seatPose: compose(plan.bodies.find(({ id }) => id === bodyId)!.origin, localTransform),
    seated,
    behaviorMounts: plan.behaviors.map((behavior) => indices.get(mountIdOf(behavior))!),
    belongs: plan.mounts.map(({ bodyId }) => own.has(bodyId)),
    anchored: bodies.some(({ kind }) => kind === "fixed"),
  };
}
