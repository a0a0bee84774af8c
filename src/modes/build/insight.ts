import { signal } from "@preact/signals-core";
import { findBracingPath, weighUp, type Balance } from "../../machine/analysis.js";
import type { Diagnostic } from "../../machine/plan.js";
import { unionOf } from "../../math/bounds.js";
import { markBalance, markFaults, markMirror, markWires, paintByBody, previewTravel } from "./overlays.js";
import type { ToolContext } from "./tools/tool-context.js";
import type { TrialResult } from "./trials.js";

/** s of quiet before a large machine is compiled again, so that fast building never waits for it. */
const QUIET = 0.25;
/** Up to this many blocks, compiling takes about a millisecond and is done at once. */
const SMALL = 150;
/** The highlight of blocks that a trial blames, until a click on its warning lights them fully. */
const SOFT_WARNING = -0.75;

export interface Report extends Balance {
  blocks: number;
  diagnostics: Diagnostic[];
}

/** Explains the machine to its builder: totals, diagnostics and the overlays that need a compiled plan. */
export class Insight {
  readonly shown = { seeThrough: signal(false), balance: signal(false), bodies: signal(false) };
  readonly report = signal<Report | undefined>(undefined);
  private wait = Infinity;
  private trial?: TrialResult;
  /** The blocks of the warning that was last clicked, until the next edit. */
  private pointedAt: string[] = [];

  constructor(private readonly context: ToolContext) {}

  outdate(): void {
    this.wait = this.context.design.graph.size > SMALL ? QUIET : 0;
  }

  toggle(view: keyof Insight["shown"]): void {
    this.shown[view].value = !this.shown[view].value;
    this.context.view.machine.setSeeThrough(this.shown.seeThrough.value);
    this.context.view.invalidate();
    this.wait = 0;
  }

  /** Call on each frame. */
  showTrial(trial: TrialResult | undefined): void {
    if (trial === this.trial) return;
    this.trial = trial;
    this.outdate();
  }

  /** Turns the camera on a warning's blocks, and lights them; for a braced joint, the path that braces it too. */
  point({ code, blockIds }: Pick<Diagnostic, "code" | "blockIds">): void {
    const { design, preview, hoist, view } = this.context;
    const path = code === "braced-joint" ? findBracingPath(design.graph, design.catalog, blockIds[0]) : [];
    preview.mark("diagnostic", blockIds, -1);
    this.pointedAt = blockIds;
    this.wait = 0;
    preview.mark("path", path, 0.7);
    hoist.frame(
      unionOf([...blockIds, ...path].flatMap((id) => design.index.get(id)?.bounds ?? [])),
      view.camera.aspect,
    );
  }

  update(dt: number): void {
    this.wait -= dt;
    if (this.wait > 0) return;
    this.wait = Infinity;
    const { design, preview, mirror, selection } = this.context;
    const { plan } = design;
    let report = this.report.value;
    if (report?.diagnostics !== plan.diagnostics) {
      report = { ...weighUp(plan), blocks: design.graph.size, diagnostics: plan.diagnostics };
      this.report.value = report;
      this.pointedAt = [];
      for (const layer of ["diagnostic", "path"] as const) preview.mark(layer, [], 0);
    }
    // An edited block is drawn afresh, with no highlight.
    preview.mark("trial", this.trial?.lit ?? [], SOFT_WARNING);
    const travel = previewTravel(design, selection.size === 1 ? [...selection][0] : "");
    preview.showTravel(travel.ghosts);
    preview.showPaints(this.shown.bodies.value ? paintByBody(plan) : new Map());
    preview.showMarks("overlay", [
      ...(mirror ? markMirror(mirror.plane, design.index.bounds()) : []),
      ...markWires(design),
      ...markFaults(design, [...(this.trial?.lit ?? []), ...this.pointedAt]),
      ...travel.marks,
      ...(this.shown.balance.value ? markBalance(report) : []),
    ]);
  }
}
