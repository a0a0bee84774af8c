import type { Assembly, PlacedBehavior } from "./assembly.js";
import { byFileName } from "./by-file-name.js";
import { assignJointKeys } from "./joint-keys.js";
import type { Diagnostic } from "./plan.js";

/** Works out, from where an assembly's blocks of one kind sit, what each must do. It writes into their props. */
export type Wiring = (blocks: PlacedBehavior[], assembly: Assembly, diagnostics: Diagnostic[]) => void;

/** By behaviour kind. */
const WIRINGS = byFileName(import.meta.glob<Wiring>("./wiring/*.ts", { eager: true, import: "default" }));

export function wireAssembly(assembly: Assembly, diagnostics: Diagnostic[]): void {
  for (const [kind, wire] of WIRINGS) {
    const blocks = assembly.behaviors.filter(({ behavior }) => behavior.kind === kind);
    if (blocks.length > 0) wire(blocks, assembly, diagnostics);
  }
  assignJointKeys(assembly);
}
