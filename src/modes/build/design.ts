import { LIMITS } from "../../files/limits.js";
import { checkMachine, machineDocument, type Machine } from "../../files/machine-file.js";
import { BlockIndex } from "../../machine/block-index.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { BlockGraph, BlockNode, GraphChange } from "../../machine/graph.js";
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

/** A machine being edited. Every change goes through `edit`, which makes it one undoable command. */
export class Design implements Work {
  readonly kind = "machine";
  readonly history = new History();
  /** Counts edits, undos and redos. */
  revision = 0;
  onChange = (): void => {};
  private compiled?: MachinePlan;

  constructor(readonly machine: Machine) {}

  get name(): string {
    return this.machine.name;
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
    return this.machine.graph;
  }

  get catalog(): BlockCatalog {
    return this.machine.catalog;
  }

  get index(): BlockIndex {
    return BlockIndex.of(this.graph, this.catalog);
  }

  get plan(): MachinePlan {
    return (this.compiled ??= compileMachinePlan(this.graph, this.catalog));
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
    this.compiled = undefined;
    this.revision++;
    this.onChange();
  }
}
