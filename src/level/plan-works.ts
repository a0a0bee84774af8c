import { Earthwork, Road } from "./components/ground.js";
import { Grounded, PrefabRef, Transform } from "./components/placing.js";
import { layOutLevel, type Ground } from "./lay-out.js";
import type { Level } from "./level.js";
import type { Prefab, PrefabNode } from "./prefab.js";

const WORKS = [Earthwork.name, Road.name];
const PLACING = [Transform.name, Grounded.name, PrefabRef.name];

/** Only the nodes that have one of some components, and those above them, with nothing else but what places them. */
function prune(node: PrefabNode, types: string[]): PrefabNode | undefined {
  const children = (node.children ?? []).flatMap((child) => prune(child, types) ?? []);
  const all = Object.entries(node.components ?? {});
  if (children.length === 0 && !all.some(([, each]) => each && types.includes(each.type))) return undefined;
  const kept = all.filter(([, each]) => each && [...WORKS, ...PLACING].includes(each.type));
  return { ...node, components: Object.fromEntries(kept), children };
}

/** A level's earthworks and roads. They shape the ground that all else stands on, so they are laid out first, alone. */
export function planWorks(prefab: Prefab, ground: Ground): Level["works"] {
  const inner = Object.entries(prefab.prefabs ?? {});
  const types = inner.some(([, { root }]) => prune(root, WORKS)) ? [...WORKS, PrefabRef.name] : WORKS;
  const pruned = (root: PrefabNode): { root: PrefabNode } => ({ root: prune(root, types) ?? { id: root.id } });
  const prefabs = Object.fromEntries(inner.map(([name, { root }]) => [name, pruned(root)]));
  return layOutLevel({ ...pruned(prefab.root), prefabs }, ground).works;
}
