import { computed, signal, type Signal } from "@preact/signals-core";
import { exampleCatalog } from "../../content/catalog.js";
import { LIMITS } from "../../files/limits.js";
import { checkMachine, machineDocument, type Machine } from "../../files/machine-file.js";
import { BlockIndex } from "../../machine/block-index.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import { BlockGraph, type BlockNode, type GraphChange } from "../../machine/graph.js";
import type { MachinePlan } from "../../machine/plan.js";
import { History } from "../history.js";
import type { Work } from "../work.js";

/** Blocks. Above this, writing the machine out after every edit would be felt. */
const LARGE = 400;

function apply(graph: BlockGraph, change: GraphChange): void {
  if (change.of === "connection") {
    if (change.removed) graph.removeConnection(change.removed.id);
    if (change.added) graph.insertConnection(change.added);
  } else if (!change.added) graph.removeNode(change.removed!.id);
  else if (change.removed) graph.replaceNode(change.added);
  else graph.insertNode(change.added);
}

const reversed = (change: GraphChange): GraphChange =>
  ({ ...change, removed: change.added, added: change.removed }) as GraphChange;

export function emptyMachine(): Machine {
  return { name: "My machine", graph: new BlockGraph(), pack: [], catalog: exampleCatalog };
}

/**
 * A machine being edited. Every change goes through `edit`, which makes it one undoable command. Reading its name, graph,
 * index or plan follows its edits, as reading a signal does.
 */
export class Design implements Work {
  readonly kind = "machine";
  readonly history = new History();
  onChange = (): void => {};
  /** The graph is changed in place, so each edit, undo and redo puts a new record of it here. */
  private readonly edited: Signal<Pick<Machine, "name" | "graph">>;
  private readonly compiled = computed(() => compileMachinePlan(this.graph, this.catalog));

  constructor(readonly machine: Machine) {
    this.edited = signal({ name: machine.name, graph: machine.graph });
  }

  get name(): string {
    return this.edited.value.name;
  }

  get isLarge(): boolean {
    return this.graph.size > LARGE;
  }

  document(): object {
    return machineDocument(this.machine);
  }

  rename(name: string): void {
    const before = this.name;
    const call = (next: string) => () => {
      this.machine.name = next;
      this.announce();
    };
    if (name === before) return;
    this.history.record({ label: "Rename", undo: call(before), redo: call(name) });
    call(name)();
  }

  async exportModel(): Promise<ArrayBuffer> {
    return (await import("../../render/export-glb.js")).exportMachine(this.machine);
  }

  get graph(): BlockGraph {
    return this.edited.value.graph;
  }

  get catalog(): BlockCatalog {
    return this.machine.catalog;
  }

  get index(): BlockIndex {
    return BlockIndex.of(this.graph, this.catalog);
  }

  get plan(): MachinePlan {
    return this.compiled.value;
  }

  /** Calls `listener` now and after each edit, until the function that it returns is called. */
  subscribe(listener: () => void): () => void {
    return this.edited.subscribe(listener);
  }

  /** Records whatever `change` does to the graph. If it throws, the graph is put back as it was. */
  edit<T>(label: string, change: () => T): T {
    const steps: GraphChange[] = [];
    const replay = (list: GraphChange[]): void => {
      for (const step of list) apply(this.graph, step);
      this.announce();
    };
    const undo = (): void => replay(steps.map(reversed).reverse());
    const unwatch = this.graph.watch((step) => steps.push(step));
    let result: T;
    try {
      result = change();
      // What could not be opened again must not be built.
      if (
        this.graph.size > LIMITS.joints / 2 &&
        steps.some((step) => step.of === "block" && step.added && !step.removed && this.isCostly(step.added))
      )
        checkMachine(this.machine);
      unwatch();
    } catch (fault) {
      unwatch();
      undo();
      throw fault;
    }
    if (steps.length > 0) {
      this.history.record({ label, undo, redo: () => replay(steps) });
      this.announce();
    }
    return result;
  }

  /** Whether adding this block could take the machine past a limit. */
  private isCostly(node: BlockNode): boolean {
    return this.graph.size > LIMITS.blocks || this.catalog.get(node.typeId).joints.length > 0;
  }

  private announce(): void {
    const { name, graph } = this.machine;
    this.edited.value = { name, graph };
    this.onChange();
  }
}
