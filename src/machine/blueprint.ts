import type { BlockCatalog } from "./catalog.js";
import { compileMachinePlan } from "./compile.js";
import type { BlockDefinition } from "./definition.js";
import { BlockGraph, type GraphJSON } from "./graph.js";
import type { MachinePlan } from "./plan.js";

/** A machine as it enters a run: plain data that no later edit can reach. */
export interface Blueprint {
  readonly name: string;
  readonly graph: GraphJSON;
  /** Definitions that travel with it, and win over built-in ones. */
  readonly pack: BlockDefinition[];
}

interface Compiled {
  catalog: BlockCatalog;
  plan: MachinePlan;
}

/** Each blueprint's compiler, which runs once. A blueprint is plain data, so it cannot hold this itself. */
const compilers = new WeakMap<Blueprint, () => Compiled>();

/** `plan` spares compiling the machine again. Blocks never change, so the blueprint shares them with the graph. */
export function blueprintOf(
  { name, graph, pack, catalog }: Omit<Blueprint, "graph"> & { graph: BlockGraph; catalog: BlockCatalog },
  plan?: MachinePlan,
): Blueprint {
  const blueprint = { name, graph: graph.toJSON(), pack };
  compilers.set(blueprint, () => {
    plan ??= compileMachinePlan(BlockGraph.fromJSON(blueprint.graph), catalog);
    return { catalog, plan };
  });
  return blueprint;
}

/** `builtIn` supplies the blocks of a blueprint that came as data, from a snapshot or another thread. */
export function compileBlueprint(blueprint: Blueprint, builtIn: BlockCatalog): Compiled {
  if (!compilers.has(blueprint)) {
    const catalog = builtIn.withPack(blueprint.pack);
    const plan = compileMachinePlan(BlockGraph.fromJSON(blueprint.graph), catalog);
    compilers.set(blueprint, () => ({ catalog, plan }));
  }
  return compilers.get(blueprint)!();
}
