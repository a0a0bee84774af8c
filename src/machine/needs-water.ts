import type { BlockCatalog } from "./catalog.js";
import type { BlockGraph } from "./graph.js";

/** The behaviours that get a machine off dry land. */
const GOES_ASHORE = ["wheel", "hoverPad", "ski", "rotor", "balloon", "envelope"];

/** Whether a machine is made for the water, and has no way of moving on land. */
export function needsWater({ graph, catalog }: { graph: BlockGraph; catalog: BlockCatalog }): boolean {
  const typeIds = new Set(graph.listNodes().map(({ typeId }) => typeId));
  const behaviors = [...typeIds].flatMap((id) => catalog.get(id).behaviors);
  return (
    behaviors.some(({ kind, props }) => kind === "keel" || props.medium === "water") &&
    !behaviors.some(({ kind }) => GOES_ASHORE.includes(kind))
  );
}
