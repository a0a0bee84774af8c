import { signal } from "@preact/signals-core";
import type { CommandId } from "../../../input/keymap.js";
import { CLICK, hint, type Hint } from "../../mode.js";
import { reviseBlocks } from "../edits.js";
import type { ToolContext } from "./tool-context.js";
import type { Aim, Tool } from "./tool.js";

/** Runs a wire from an output to a block's first control that has none. The inspector can choose any other. */
export class WireTool implements Tool {
  private readonly sourceId = signal<string | undefined>(undefined);

  constructor(private readonly context: ToolContext) {}

  hints(): Hint[] {
    return [
      hint(this.sourceId.value ? "The block to work; again to unwire it" : "A sensor or a logic block", CLICK),
      hint("Cancel", "cancel"),
    ];
  }

  hover(aim?: Aim): void {
    const { preview, design } = this.context;
    const from = design.graph.getNode(this.sourceId.value ?? "")?.transform.position;
    const lit = [this.sourceId.value, aim?.hit?.blockId].filter((id) => id !== undefined);
    preview.mark("hover", lit, 0.4);
    preview.showMarks("tool", from && aim?.hit ? [{ from, to: aim.hit.point, radius: 0.03, color: "#0f65cb" }] : []);
  }

  click({ hit }: Aim): string | void {
    const { context } = this;
    const sourceId = this.sourceId.value;
    const block = hit && context.design.index.get(hit.blockId);
    if (sourceId === undefined) {
      if (!block?.type.output) return "Start at a sensor or a logic block";
      this.sourceId.value = block.node.id;
      return;
    }
    const names = Object.keys(block?.type.controls ?? {});
    if (!block || names.length === 0) return "That has nothing for a wire to work";
    const wireOf = (name: string): string | undefined => block.node.controls?.[name]?.wire;
    const wired = names.find((name) => wireOf(name) === sourceId);
    const name = wired ?? names.find((each) => wireOf(each) === undefined) ?? names[0];
    reviseBlocks(context, "Wire", [block.node.id], (node) => ({
      ...node,
      controls: { ...node.controls, [name]: wired ? {} : { wire: sourceId } },
    }));
    context.sound.play(wired ? "remove" : "snap");
    this.putDown();
  }

  command(id: CommandId): boolean {
    const cancels = id === "cancel" && this.sourceId.value !== undefined;
    if (cancels) this.putDown();
    return cancels;
  }

  putDown(): void {
    this.sourceId.value = undefined;
  }
}
