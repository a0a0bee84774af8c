// What a pack or a graph from snap-machines means there is written into it as it is opened. A saved machine never comes
// this way, so it goes on meaning what it did when it was saved.
import * as v from "valibot";
import { messageOf, parse } from "../checks/validate.js";
import { motorOverrideSchema, type BlockDefinition } from "../machine/definition.js";

/** Fields of a definition that snap-machines lacks. A pack that uses one was written for Snapyard, whatever its header. */
const OWN_FIELDS = ["settings", "controls", "strength", "moreJoints", "welded", "output", "form", "symmetry"];

/** `pack` is the checked blocks of `file`. The thrusters of a snap-machines catalog push in their body's space. */
export function adoptPack(file: Record<string, unknown>, pack: BlockDefinition[]): BlockDefinition[] {
  const usesOwnFields = pack.some((block) => OWN_FIELDS.some((field) => field in block));
  if (!("catalogVersion" in file) || usesOwnFields) return pack;
  return pack.map((block) => {
    const behaviors = block.behaviors?.map((each) =>
      each.kind === "thruster" ? { inBodySpace: true, ...each } : each,
    );
    return behaviors ? { ...block, behaviors } : block;
  });
}

const tunedNodeSchema = v.object({
  id: v.optional(v.string()),
  motor: v.optional(v.never()),
  metadata: v.object({ builder: v.object({ motor: v.nonNullish(v.unknown()) }) }),
});

/** Gives each node the motor values that snap-machines' builder keeps in its metadata. `notes` name any that are faulty. */
export function adoptGraph(graph: Record<string, unknown>): { graph: object; notes: string[] } {
  const notes: string[] = [];
  if (!Array.isArray(graph.nodes)) return { graph, notes };
  const nodes = graph.nodes.map((node: unknown, i) => {
    if (!v.is(tunedNodeSchema, node)) return node;
    try {
      const what = `The motor values of block "${node.id ?? i}" were left out`;
      return { ...node, motor: parse(motorOverrideSchema, node.metadata.builder.motor, what) };
    } catch (fault) {
      notes.push(`${messageOf(fault)}.`);
      return node;
    }
  });
  return { graph: { ...graph, nodes }, notes };
}
