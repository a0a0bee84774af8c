// The level editor's changes to nodes. Each is one command.
import { Euler, Matrix4, Quaternion, Vector3 } from "three";
import type { Level } from "../../level/level.js";
import { createNode, findComponent, nodesUnder, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { matrixOf } from "../../render/level/level-geometry.js";
import type { Stage } from "../../sim/stage.js";
import { withChild, withNode, withProperties, type LevelDraft } from "./level-draft.js";

const tidy = (values: number[]): number[] => values.map((value) => Math.round(value * 1e5) / 1e5 + 0);

/** The node with the Transform that puts it at a world matrix, under a parent's. A grounded node keeps following the ground. */
export function placedAt(node: PrefabNode, world: Matrix4, space: Matrix4, { terrain }: Stage): PrefabNode {
  const [position, rotation, scale] = [new Vector3(), new Quaternion(), new Vector3()];
  const { x, z } = position.setFromMatrixPosition(world);
  const base = space.clone();
  const grounded = findComponent(node, "Grounded")?.[1];
  if (grounded) base.elements[13] = grounded.properties?.bed ? terrain.heightAt(x, z) : terrain.floorAt(x, z);
  base.invert().multiply(world).decompose(position, rotation, scale);
  const angles = new Euler().setFromQuaternion(rotation);
  return withProperties(node, "Transform", {
    position: tidy(position.toArray()),
    rotation: tidy([angles.x, angles.y, angles.z]),
    scale: tidy(scale.toArray()),
  });
}

export function moved(prefab: Prefab, id: string, world: Matrix4, stage: Stage): Prefab {
  const space = matrixOf(stage.level.nodes.get(id)!.space);
  return { ...prefab, root: withNode(prefab.root, id, (node) => placedAt(node, world, space, stage)) };
}

/** The node stays where it is in the world. Returns the reason if it cannot be done. */
export function reparent(draft: LevelDraft, id: string, parentId: string, stage: Stage): string | void {
  const node = draft.find(id);
  if (!node || draft.parentOf(id)?.id === parentId) return;
  if (nodesUnder(node).some((each) => each.id === parentId)) return "A node cannot go inside itself.";
  const [own, parent] = [id, parentId].map((each) => stage.level.nodes.get(each));
  const kept =
    own && parent && !findComponent(node, "Grounded")?.[1].properties?.landmark
      ? placedAt(node, matrixOf(own.matrix), matrixOf(parent.matrix), stage)
      : node;
  draft.edit("Reparent", {
    ...draft.prefab,
    root: withNode(
      withNode(draft.prefab.root, id, () => undefined),
      parentId,
      (each) => withChild(each, kept),
    ),
  });
}

/** The lowest point of what a node and those under it draw, else its origin. */
function bottomOf(node: PrefabNode, { drawables, nodes }: Level, assets: Prefab["assets"] = {}): number {
  const ids = new Set(nodesUnder(node).map(({ id }) => id));
  const corner = new Vector3();
  let lowest = Infinity;
  for (const drawable of drawables.filter(({ nodeId }) => ids.has(nodeId))) {
    const mesh =
      drawable.type === "mesh" && !drawable.glow
        ? drawable.mesh
        : drawable.type === "model"
          ? assets[drawable.filename].mesh
          : undefined;
    const matrix = matrixOf(drawable.matrix);
    for (let i = 0; mesh && i < mesh.positions.length; i += 3)
      lowest = Math.min(lowest, corner.fromArray(mesh.positions, i).applyMatrix4(matrix).y);
  }
  // A strip's sides are meant to run on below its origin.
  return lowest === Infinity || findComponent(node, "BufferGeometry") ? nodes.get(node.id)!.pose.position.y : lowest;
}

/** Lowers or raises a node until it rests on a height. */
export function dropTo(draft: LevelDraft, node: PrefabNode, height: number, stage: Stage): void {
  const world = matrixOf(stage.level.nodes.get(node.id)!.matrix);
  world.elements[13] += height - bottomOf(node, stage.level, draft.prefab.assets);
  draft.edit("Drop to ground", moved(draft.prefab, node.id, world, stage));
}

/** Moves a node's contents into a prefab of the level's, and leaves the node to place it. Copies of it then share those contents. */
export function makePrefab(draft: LevelDraft, node: PrefabNode): void {
  const { prefab } = draft;
  let name = node.name ?? node.id;
  while (Object.hasOwn(prefab.prefabs ?? {}, name)) name += "+";
  const entries = Object.entries(node.components ?? {});
  const placing = (wanted: boolean): PrefabNode["components"] =>
    Object.fromEntries(entries.filter(([, each]) => ["Transform", "Grounded"].includes(each?.type ?? "") === wanted));
  const placer = {
    id: node.id,
    name: node.name,
    components: { ...placing(true), ...createNode("", { PrefabRef: { prefab: name } }).components },
  };
  draft.edit("Make a prefab", {
    ...prefab,
    prefabs: { ...prefab.prefabs, [name]: { root: { ...node, components: placing(false) } } },
    root: withNode(prefab.root, node.id, () => placer),
  });
}

/** A component that does nothing without another brings that with it. */
const COMPANIONS: Record<string, string> = { Trigger: "When", When: "Trigger", Appears: "Physics", Mover: "Physics" };

export function withNewComponent(node: PrefabNode, type: string): PrefabNode {
  let key = type.toLowerCase();
  while (node.components?.[key]) key += "+";
  // The usual measure needs a zone, which the node may lack.
  const properties = type === "When" && !findComponent(node, "Zone") ? { measure: "seconds" } : {};
  const next = { ...node, components: { ...node.components, [key]: { type, properties } } };
  const companion = COMPANIONS[type];
  return companion && !findComponent(next, companion) ? withNewComponent(next, companion) : next;
}
