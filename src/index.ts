// The library. Whatever is exported here must keep working in every later release, so add to it sparingly.
export { exampleCatalog } from "./content/catalog.js";
export { createSimulation } from "./library/create-simulation.js";
export { createTerrain } from "./library/terrain.js";
export { BlockCatalog } from "./machine/catalog.js";
export { compileMachinePlan } from "./machine/compile.js";
export type { BlockDefinition } from "./machine/definition.js";
export { BlockGraph } from "./machine/graph.js";
export type { MachinePlan } from "./machine/plan.js";
export { findBestSnap } from "./machine/snap.js";
export { quat, type Quat } from "./math/quat.js";
export { transform, type Transform } from "./math/transform.js";
export { vec3, type Vec3 } from "./math/vec3.js";
export { createThrusterBehaviorFactory } from "./sim/behaviors/thruster.js";
export { loadRapier } from "./sim/physics/rapier.js";
export type { BehaviorFactory } from "./sim/runtime/behavior.js";
export { buildGraphIntoRapier, RapierMachineRuntime } from "./sim/runtime/runtime.js";
