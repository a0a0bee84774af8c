import type { Machine } from "../../files/machine-file.js";
import { BlockIndex } from "../../machine/block-index.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { BlockGraph, GraphChange } from "../../machine/graph.js";
import type { MachinePlan } from "../../machine/plan.js";
import { History } from "../history.js";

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
export class Design {
  readonly history = new History();
  /** Counts edits, undos and redos. */
  revision = 0;
  private compiled?: MachinePlan;

  constructor(
    readonly machine: Machine,
    private readonly onChange: () => void = () => {},
  ) {}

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

  private announce(): void {
    this.compiled = undefined;
    this.revision++;
    this.onChange();
  }
}
