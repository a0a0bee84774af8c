import { DisjointSets } from "../math/disjoint-sets.js";
import { rotate } from "../math/quat.js";
import { compose, transform, transformPoint } from "../math/transform.js";
import { accumulate, scale, sub, vec3 } from "../math/vec3.js";
import { findAssemblies } from "./assembly.js";
import type { Anchor, BlockType } from "./block-type.js";
import { toBlockSpace } from "./body-space.js";
import type { BlockCatalog } from "./catalog.js";
import { resolveControls, resolveSettings } from "./controls.js";
import type { AnchorRef } from "./graph-schema.js";
import type { BlockGraph, BlockNode } from "./graph.js";
import { overrideMotor } from "./motor-override.js";
import { countNames, findPile } from "./pile.js";
import {
  hasOneAxis,
  jointIdOf,
  mountIdOf,
  type Diagnostic,
  type Link,
  type MachinePlan,
  type PlannedBody,
  type PlannedCollider,
} from "./plan.js";
import { wireAssembly } from "./wire.js";

/** Parts are numbered through the whole machine; a block's are `firstPart` onward. */
interface NumberedBlock {
  node: BlockNode;
  type: BlockType;
  firstPart: number;
}

/** A machine that loses its seat stops answering, so a seat's connections hold this many times as well as others. */
const SEAT_HOLD = 4;

const isSeat = ({ behaviors }: BlockType): boolean => behaviors[0]?.kind === "seat";

/** Merges rigidly joined parts into bodies and splits at joints, in time linear in blocks and connections. */
export function compileMachinePlan(graph: BlockGraph, catalog: BlockCatalog): MachinePlan {
  const plan: MachinePlan = { bodies: [], joints: [], mounts: [], behaviors: [], diagnostics: [] };
  const { blocks, partCount } = numberParts(graph, catalog, plan.diagnostics);
  const links = linkParts(graph, blocks, plan.diagnostics);
  const rigid = new DisjointSets(partCount);
  for (const { a, b } of links) rigid.join(a, b);
  const bodyOfPart = planBodies(plan, blocks, rigid, partCount);
  for (const link of links) bodyOfPart[link.a].links!.push(link);
  for (const block of blocks.values()) planBlock(plan, block, bodyOfPart);

  for (const { blockId, controls = {} } of plan.behaviors) {
    if (Object.values(controls).every(({ wire }) => wire === undefined || blocks.get(wire)?.type.output)) continue;
    const message = `${blocks.get(blockId)?.type.name} is wired to a block that is gone.`;
    plan.diagnostics.push({ level: "warning", code: "dead-wire", message, blockIds: [blockId] });
  }

  const pile = findPile(plan.bodies);
  if (pile) {
    const names = countNames(pile.ids.map((id) => blocks.get(id)!.type.name));
    const message = `Too many blocks overlap in one place for the machine to run: ${names}. Move them apart, or delete some.`;
    plan.diagnostics.push({ level: "error", code: "piled-up", message, blockIds: pile.ids });
  }

  const [main, ...loose] = findAssemblies(plan);
  for (const { bodies } of loose) {
    const blockIds = [...new Set(bodies.flatMap((body) => body.sourceBlocks))];
    const what =
      blockIds.length === 1 ? `${blocks.get(blockIds[0])?.type.name} is` : `A piece of ${blockIds.length} blocks is`;
    plan.diagnostics.push({
      level: "warning",
      code: "loose-piece",
      message: `${what} loose: not joined to the machine.`,
      blockIds,
    });
  }
  if (main) for (const assembly of [main, ...loose]) wireAssembly(assembly, plan.diagnostics);
  return plan;
}

function numberParts(
  graph: BlockGraph,
  catalog: BlockCatalog,
  diagnostics: Diagnostic[],
): { blocks: Map<string, NumberedBlock>; partCount: number } {
  const blocks = new Map<string, NumberedBlock>();
  const unknown: BlockNode[] = [];
  let partCount = 0;
  for (const node of graph.listNodes()) {
    if (!catalog.has(node.typeId)) {
      unknown.push(node);
      continue;
    }
    const type = typeWithMotor(node, catalog.typeOf(node), diagnostics);
    blocks.set(node.id, { node, type, firstPart: partCount });
    partCount += type.parts.length;
  }
  if (unknown.length > 0) {
    const message = `Unknown block types: ${[...new Set(unknown.map(({ typeId }) => typeId))].join(", ")}.`;
    diagnostics.push({ level: "error", code: "unknown-block", message, blockIds: unknown.map(({ id }) => id) });
  }
  return { blocks, partCount };
}

function typeWithMotor({ id, motor }: BlockNode, type: BlockType, diagnostics: Diagnostic[]): BlockType {
  if (!motor) return type;
  const changed = overrideMotor(type, motor);
  const message = `${type.name} is given motor values, and has no joint motor to take them.`;
  if (!changed) diagnostics.push({ level: "warning", code: "no-motor", message, blockIds: [id] });
  return changed ?? type;
}

function partNumber({ type, firstPart }: NumberedBlock, partId: string): number {
  return type.parts.length === 1 ? firstPart : firstPart + type.parts.findIndex((part) => part.id === partId);
}

function linkParts(graph: BlockGraph, blocks: Map<string, NumberedBlock>, diagnostics: Diagnostic[]): Link[] {
  const anchorOf = (block: NumberedBlock | undefined, { blockId, anchorId }: AnchorRef): Anchor | undefined => {
    if (!block) return undefined;
    for (const anchor of block.type.anchors) if (anchor.id === anchorId) return anchor;
    const message = `Block "${blockId}" (${block.type.id}) has no anchor "${anchorId}".`;
    return void diagnostics.push({ level: "error", code: "unknown-anchor", message, blockIds: [blockId] });
  };
  const links: Link[] = [];
  for (const connection of graph.listConnections()) {
    const a = blocks.get(connection.a.blockId);
    const b = blocks.get(connection.b.blockId);
    const from = anchorOf(a, connection.a);
    const to = anchorOf(b, connection.b);
    if (a && b && from && to)
      links.push({
        a: partNumber(a, from.partId),
        b: partNumber(b, to.partId),
        point: from.position,
        strength: Math.min(a.type.strength, b.type.strength) * (isSeat(a.type) || isSeat(b.type) ? SEAT_HOLD : 1),
      });
  }
  for (const { type, firstPart } of blocks.values()) {
    if (!type.welded) continue;
    for (let part = 1; part < type.parts.length; part++)
      links.push({ a: firstPart, b: firstPart + part, point: type.parts[0].centre, strength: Number.MAX_VALUE });
  }
  return links;
}

/** Adds one empty body for each rigid set, placed at the set's centre of mass. */
function planBodies(
  plan: MachinePlan,
  blocks: Map<string, NumberedBlock>,
  rigid: DisjointSets,
  partCount: number,
): PlannedBody[] {
  const bodyOfPart = new Array<PlannedBody>(partCount);
  const masses = new Float64Array(partCount);
  for (const { node, type, firstPart } of blocks.values()) {
    for (let i = 0; i < type.parts.length; i++) {
      const part = type.parts[i];
      const root = rigid.find(firstPart + i);
      if (root === firstPart + i) {
        const id = `body:${plan.bodies.length}`;
        plan.bodies.push(
          (bodyOfPart[root] = {
            id,
            kind: "dynamic",
            origin: transform(vec3()),
            colliders: [],
            sourceBlocks: [],
            sourceParts: [],
            links: [],
          }),
        );
      }
      const body = (bodyOfPart[firstPart + i] = bodyOfPart[root]);
      if (body.kind !== "fixed" && part.rigidBodyKind !== "dynamic") body.kind = part.rigidBodyKind;
      accumulate(body.origin.position, transformPoint(node.transform, part.centre), part.mass);
      masses[root] += part.mass;
    }
  }
  masses.forEach((mass, root) => {
    if (mass > 0) bodyOfPart[root].origin.position = scale(bodyOfPart[root].origin.position, 1 / mass);
  });
  return bodyOfPart;
}

function planBlock(plan: MachinePlan, block: NumberedBlock, bodyOfPart: PlannedBody[]): void {
  const { node, type } = block;
  const blockId = node.id;
  const blockTypeId = type.id;
  const controls = type.joints.length + type.behaviors.length > 0 ? resolveControls(type, node) : undefined;
  const bodyOf = (partId: string): PlannedBody => bodyOfPart[partNumber(block, partId)];

  // A ball joint's or a rope's two sides collide, so its own moving part, which would catch on the other, must not.
  const passing = type.joints.find((joint) => joint.stops && !hasOneAxis(joint))?.partB;

  for (const { id: partId, colliders, geometry } of type.parts) {
    const body = bodyOf(partId);
    const part = { blockId, partId };
    const localTransform = {
      position: sub(node.transform.position, body.origin.position),
      rotation: node.transform.rotation,
    };
    if (body.sourceBlocks.at(-1) !== blockId) body.sourceBlocks.push(blockId);
    body.sourceParts.push(part);
    const mount = plan.mounts.length;
    plan.mounts.push({ id: mountIdOf(part), blockId, blockTypeId, partId, bodyId: body.id, localTransform, geometry });
    for (const collider of colliders) {
      const planned: PlannedCollider = {
        ...collider,
        blockId,
        mount,
        localTransform: compose(localTransform, collider.transform),
      };
      if (partId === passing) planned.passesOwn = true;
      body.colliders.push(planned);
    }
  }

  for (const joint of type.joints) {
    const [a, b] = [bodyOf(joint.partA), bodyOf(joint.partB)];
    const mounts: [number, number] = [partNumber(block, joint.partA), partNumber(block, joint.partB)];
    if (a === b) {
      a.links!.push({ a: mounts[0], b: mounts[1], point: joint.pointA, strength: Number.MAX_VALUE });
      const message = `${type.name} is braced shut: other blocks join its two sides, so it cannot move.`;
      plan.diagnostics.push({ level: "warning", code: "braced-joint", message, blockIds: [blockId] });
      continue;
    }
    const axis = rotate(node.transform.rotation, joint.axis);
    plan.joints.push({
      id: jointIdOf(blockId, joint.name),
      blockId,
      kind: joint.kind,
      bodyAId: a.id,
      bodyBId: b.id,
      localAnchorA: sub(transformPoint(node.transform, joint.pointA), a.origin.position),
      localAnchorB: sub(transformPoint(node.transform, joint.pointB), b.origin.position),
      localAxisA: axis,
      localAxisB: axis,
      limits: joint.limits,
      collideConnected: joint.collideConnected,
      stops: joint.stops,
      mounts,
      motor: joint.motor,
      controls: joint.motor && controls,
    });
  }

  type.behaviors.forEach(({ kind, partId, props: written, input, inBodySpace }, i) => {
    const props = inBodySpace ? toBlockSpace(written, plan.mounts[partNumber(block, partId)].localTransform) : written;
    const id = `behavior:${blockId}:${kind}:${partId}${i > 0 ? `:${i}` : ""}`;
    plan.behaviors.push({
      id,
      kind,
      blockId,
      blockTypeId,
      partId,
      bodyId: bodyOf(partId).id,
      props: { ...props, ...resolveSettings(type, node) },
      input,
      controls,
    });
  });
}
