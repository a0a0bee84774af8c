// Machines of any size at one speed, so that a comparison of their costs is one of size alone.
import { exampleCatalog } from "../../src/content/catalog.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { between } from "./measure.js";

/** m/s. 10,000 blocks weigh 500 t. At this speed they have ten seconds of open island left after their run-up. */
export const CRUISE_SPEED = 7;
/** Seconds in which they reach it. */
export const RUN_UP = 9;
/** m/s. Under a heavy load, wheels hold a little less than their top speed. */
const TOLERANCE = 0.35;

/** The same machine with its wheels at their most power, and set to go no faster than the cruise. */
export function governed(graph) {
  const { nodes, connections } = graph.toJSON();
  const copy = new BlockGraph();
  for (const node of nodes) {
    const { topSpeed, power } = exampleCatalog.get(node.typeId).settings;
    copy.addNode(
      topSpeed ? { ...node, settings: { ...node.settings, topSpeed: CRUISE_SPEED, power: power.max } } : node,
    );
  }
  for (const connection of connections) copy.addConnection(connection);
  return copy;
}

export function checkCruise(what, speeds) {
  between(`speed, ${what}`, speeds, [CRUISE_SPEED - TOLERANCE, CRUISE_SPEED + TOLERANCE], "m/s");
}
