import { signal, type Signal } from "@preact/signals-core";
import { levelDocument, readLevel } from "../../files/level-file.js";
import { listIn } from "../../level/components/naming.js";
import { COMPONENTS } from "../../level/components/registry.js";
import { createNode, findComponent, nodesUnder, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { History } from "../history.js";
import type { Work } from "../work.js";

/** A copy of a tree with one node changed. Returning nothing removes it. */
export function withNode(
  root: PrefabNode,
  id: string,
  change: (node: PrefabNode) => PrefabNode | undefined,
): PrefabNode {
  const visit = (node: PrefabNode): PrefabNode | undefined => {
    if (node.id === id) return change(node);
    return node.children ? { ...node, children: node.children.flatMap((child) => visit(child) ?? []) } : node;
  };
  return visit(root) ?? root;
}

export function withChild(parent: PrefabNode, child: PrefabNode): PrefabNode {
  return { ...parent, children: [...(parent.children ?? []), child] };
}

/** Sets some properties of a component, adding it if the node has none of that type. */
export function withProperties(node: PrefabNode, type: string, properties: Record<string, unknown>): PrefabNode {
  const [key, component] = findComponent(node, type) ?? [type.toLowerCase(), { type }];
  return {
    ...node,
    components: { ...node.components, [key]: { type, properties: { ...component.properties, ...properties } } },
  };
}

export function emptyLevel(): Prefab {
  return {
    name: "My level",
    root: createNode("root", { Terrain: { landscape: "island" }, Challenge: {} }, [
      createNode("spawn", { Grounded: {}, Spawn: {} }),
    ]),
  };
}

/** A level being edited. A prefab is never changed in place, so a command is the prefab before and the one after. */
export class LevelDraft implements Work {
  readonly kind = "level";
  readonly history = new History();
  onChange = (): void => {};
  onShow = (): void => {};
  exportModel?: () => Promise<ArrayBuffer>;
  private readonly current: Signal<Prefab>;

  constructor(prefab: Prefab) {
    this.current = signal(prefab);
  }

  /** Reading it follows the edits, as reading a signal does. */
  get prefab(): Prefab {
    return this.current.value;
  }

  get name(): string {
    return this.prefab.name ?? "Level";
  }

  get isLarge(): boolean {
    return Object.keys(this.prefab.assets ?? {}).length > 0;
  }

  get nodes(): PrefabNode[] {
    return nodesUnder(this.prefab.root);
  }

  document(): object {
    return levelDocument(this.prefab);
  }

  rename(name: string): void {
    if (name !== this.name) this.edit("Rename", { ...this.prefab, name });
  }

  find(id?: string): PrefabNode | undefined {
    return this.nodes.find((node) => node.id === id);
  }

  parentOf(id: string): PrefabNode | undefined {
    return this.nodes.find(({ children }) => children?.some((child) => child.id === id));
  }

  /** Throws, and changes nothing, if the level could not be opened again. */
  edit(label: string, next: Prefab): void {
    readLevel(next);
    const become = (prefab: Prefab) => () => {
      this.current.value = prefab;
      this.onShow();
      this.onChange();
    };
    this.history.record({ label, undo: become(this.prefab), redo: become(next) });
    become(next)();
  }

  editNode(label: string, id: string, change: (node: PrefabNode) => PrefabNode | undefined): void {
    this.edit(label, { ...this.prefab, root: withNode(this.prefab.root, id, change) });
  }

  /** A copy of a tree with ids that this level does not have. Nodes inside it that name each other still do. */
  withFreshIds(tree: PrefabNode): PrefabNode {
    const taken = new Set(this.nodes.map(({ id }) => id));
    const fresh = new Map<string, string>();
    for (const { id } of nodesUnder(tree)) {
      const stem = id.replace(/[ -]\d+$/, "").replaceAll(" ", "-");
      let count = 1;
      while (taken.has(`${stem}-${count}`)) count++;
      fresh.set(id, `${stem}-${count}`);
      taken.add(`${stem}-${count}`);
    }
    const copy = (node: PrefabNode): PrefabNode => {
      const { components, children } = structuredClone({ components: node.components, children: node.children && [] });
      for (const { type, properties = {} } of Object.values(components ?? {}).flatMap((each) => each ?? [])) {
        for (const [name, { control }] of Object.entries(COMPONENTS.get(type)?.fields ?? {})) {
          const value = properties[name];
          if (typeof value !== "string") continue;
          if (control === "node") properties[name] = fresh.get(value) ?? value;
          if (control === "nodes")
            properties[name] = listIn(value)
              .map((id) => fresh.get(id) ?? id)
              .join(", ");
        }
        if (type === "Goal" && typeof properties.cargo === "string")
          properties.cargo = properties.cargo.replace(/[^\s,]+/g, (id) => fresh.get(id) ?? id);
      }
      return { ...node, id: fresh.get(node.id)!, components, ...(children && { children: node.children!.map(copy) }) };
    };
    return copy(tree);
  }
}
