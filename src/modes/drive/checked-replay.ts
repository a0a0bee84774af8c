import { ALL_LEVELS } from "../../content/levels.js";
import { replayDocument, type Replay } from "../../files/replay-file.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { MachinePlan } from "../../machine/plan.js";
import { PHYSICS_VERSION, type Run } from "../../recording/run.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import type { Stage } from "../../sim/stage.js";
import { stageOfRun, Verification } from "../../sim/time/verify.js";
import type { Shareable } from "../work.js";

/** ms in each frame that go to checking a replay. */
const SLICE = 5;

/** A replay, and whether simulating it again bears it out. The check runs a little on each frame. */
export class CheckedReplay implements Replay, Shareable {
  readonly machine: Replay["machine"];
  readonly run: Run;
  readonly stage: Stage;
  verdict: "checking" | "verified" | "unverifiable";
  private compiled?: MachinePlan;
  private verification?: Verification;

  /** A run that was made here and now needs no check. */
  constructor({ machine, run }: Replay, near: Stage, own = false) {
    [this.machine, this.run, this.stage] = [machine, run, stageOfRun(run, near)];
    this.verdict = own ? "verified" : run.physics === PHYSICS_VERSION ? "checking" : "unverifiable";
  }

  get name(): string {
    return `${this.machine.name} on ${this.run.prefab.name ?? "a level"}`;
  }

  get plan(): MachinePlan {
    return (this.compiled ??= compileMachinePlan(this.machine.graph, this.machine.catalog));
  }

  document(): object {
    return replayDocument(this, ALL_LEVELS);
  }

  /** Returns whether the verdict came in. */
  check(RAPIER: Rapier): boolean {
    const deadline = performance.now() + SLICE;
    try {
      while (this.verdict === "checking" && performance.now() < deadline) {
        const found = (this.verification ??= new Verification(RAPIER, this, this.stage, this.plan)).advance(10);
        if (!found) continue;
        [this.verdict, this.verification] = [found.matches ? "verified" : "unverifiable", undefined];
        return true;
      }
      return false;
    } catch {
      this.stopChecking();
      this.verdict = "unverifiable";
      return true;
    }
  }

  stopChecking(): void {
    this.verification?.timeline.sim.dispose();
    this.verification = undefined;
  }
}
