import { signal } from "@preact/signals-core";
import { isBuiltIn } from "../../content/on-demand.js";
import { replayDocument, type Replay } from "../../files/replay-file.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { MachinePlan } from "../../machine/plan.js";
import { PHYSICS_VERSION, type Run } from "../../recording/run.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import type { Stage } from "../../sim/stage.js";
import { stageOfRun, Verification } from "../../sim/time/verify.js";
import type { Shareable } from "../work.js";

export type Verdict = "checking" | "verified" | "unverifiable";

/** ms in each frame that go to checking a replay. */
const SLICE = 5;

/** A replay, and whether simulating it again bears it out. The check runs a little on each frame. */
export class CheckedReplay implements Replay, Shareable {
  readonly machine: Replay["machine"];
  readonly run: Run;
  readonly stage: Stage;
  readonly verdict = signal<Verdict>("checking");
  private compiled?: MachinePlan;
  private verification?: Verification;

  /** A run that was made here and now needs no check. */
  constructor({ machine, run }: Replay, near: Stage, own = false) {
    this.machine = machine;
    this.run = run;
    this.stage = stageOfRun(run, near);
    if (own) this.verdict.value = "verified";
    else if (run.physics !== PHYSICS_VERSION) this.verdict.value = "unverifiable";
  }

  get name(): string {
    return `${this.machine.name} on ${this.run.prefab.name ?? "a level"}`;
  }

  get plan(): MachinePlan {
    this.compiled ??= compileMachinePlan(this.machine.graph, this.machine.catalog);
    return this.compiled;
  }

  document(): object {
    const { prefab } = this.run;
    return replayDocument(this, isBuiltIn(prefab) ? [prefab] : []);
  }

  check(RAPIER: Rapier): void {
    const deadline = performance.now() + SLICE;
    try {
      while (this.verdict.value === "checking" && performance.now() < deadline) {
        this.verification ??= new Verification(RAPIER, this, this.stage, this.plan);
        const found = this.verification.advance(10);
        if (!found) continue;
        this.verification = undefined;
        this.verdict.value = found.matches ? "verified" : "unverifiable";
      }
    } catch {
      this.stopChecking();
      this.verdict.value = "unverifiable";
    }
  }

  stopChecking(): void {
    this.verification?.timeline.sim.dispose();
    this.verification = undefined;
  }
}
