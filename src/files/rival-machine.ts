import { InputError } from "../checks/validate.js";
import type { Rival } from "../level/course.js";
import type { BlockCatalog } from "../machine/catalog.js";
import { BlockGraph } from "../machine/graph.js";
import { groupBy } from "../math/group.js";
import { minBy } from "../math/scalar.js";
import { readMachine, type Machine } from "./machine-file.js";

/** The blocks of its commonest colour take the new one, so that its trim still shows. */
function repaint(graph: BlockGraph, paint: string): BlockGraph {
  const json = graph.toJSON();
  const isBody = ({ typeId }: { typeId: string }): boolean => !typeId.startsWith("wheel.");
  const coats = groupBy(json.nodes.filter(isBody), (node) => node.paint ?? "");
  const body = new Set(minBy(coats.values(), ({ length }) => -length));
  return BlockGraph.fromJSON({
    ...json,
    nodes: json.nodes.map((node) => (body.has(node) ? { ...node, paint } : node)),
  });
}

/** A rival's machine, under its name and in its paint. `graphNamed` gives one of the game's own. */
export function machineOfRival(
  { name, machine, design, paint }: Rival,
  catalog: BlockCatalog,
  graphNamed: (id: string) => BlockGraph,
): Machine {
  try {
    const own = design ? readMachine(design, { catalog }) : { graph: graphNamed(machine), pack: [], catalog };
    if (own.graph.size === 0) throw new InputError("Its machine has no blocks.");
    return { ...own, name, graph: paint ? repaint(own.graph, paint) : own.graph };
  } catch (fault) {
    throw fault instanceof InputError ? new InputError(`The rival "${name}": ${fault.message}`) : fault;
  }
}
