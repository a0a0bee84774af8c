import { signal } from "@preact/signals-core";
import { exampleCatalog } from "../../content/catalog.js";
import { isBuiltIn } from "../../content/on-demand.js";
import type { Machine } from "../../files/machine-file.js";
import { replayDocument } from "../../files/replay-file.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { BlockGraph } from "../../machine/graph.js";
import { clamp } from "../../math/scalar.js";
import { ageOf, machineAt, type Run } from "../../recording/run.js";
import { blendEntrant } from "../../render/frame-blend.js";
import type { Checked } from "../../sim/check.js";
import { stillOf, type Film } from "../../sim/film.js";
import type { EntrantFrame } from "../../sim/frame.js";
import { stageOfRun, type Stage } from "../../sim/stage.js";
import type { Shareable } from "../work.js";
import { TrackedMachine } from "./tracked-machine.js";

/** "unchecked": the check itself could not be started. */
export type Verdict = "checking" | "verified" | "unverifiable" | "unchecked";

/** Simulates a run again, away from the frame loop, and gives up when it is told to stop. */
export type Checker = (run: Run, stop: AbortSignal) => Promise<Checked>;

/** A replay, and whether simulating it again bears it out. */
export class CheckedReplay implements Shareable {
  readonly stage: Stage;
  readonly verdict = signal<Verdict>("checking");
  private films?: Film[];
  private checking?: AbortController;
  /** By entrant number. */
  private readonly tracked: Map<Blueprint, TrackedMachine | undefined>[];

  /** `own` is for a run that was made here and now, which needs no proof. */
  constructor(
    readonly run: Run,
    near: Stage,
    own = false,
  ) {
    this.stage = stageOfRun(run, near);
    this.tracked = run.tracks.map(() => new Map());
    if (own) this.verdict.value = "verified";
    else if (ageOf(run) !== "current") this.verdict.value = "unverifiable";
  }

  get machineName(): string {
    const others =
      this.run.tracks.filter((track) => track.length > 0).length - 1 - this.stage.level.course.rivals.length;
    const { name } = this.run.starters[0];
    return others > 0 ? `${name} and ${others} more` : name;
  }

  get name(): string {
    return `${this.machineName} on ${this.run.prefab.name ?? "a level"}`;
  }

  get takesDriver(): boolean {
    return this.run.result.completed && !this.run.driver;
  }

  /** A copy of the first machine, to edit. */
  copyMachine(): Machine {
    const { name, graph, pack } = this.run.starters[0];
    return { name, graph: BlockGraph.fromJSON(graph), pack, catalog: exampleCatalog.withPack(pack) };
  }

  document(): object {
    const { prefab } = this.run;
    return replayDocument(this.run, isBuiltIn(prefab) ? [prefab] : []);
  }

  /** Starts the check, which also films the run, unless that is done or under way. */
  async check(checker: Checker): Promise<void> {
    if (this.films || this.checking || this.verdict.value === "unverifiable") return;
    const checking = new AbortController();
    this.checking = checking;
    try {
      const { matches, films } = await checker(this.run, checking.signal);
      this.films = films;
      this.verdict.value = matches ? "verified" : "unverifiable";
    } catch {
      if (!checking.signal.aborted && this.verdict.value === "checking") this.verdict.value = "unchecked";
    }
  }

  stopChecking(): void {
    this.checking?.abort();
    this.checking = undefined;
  }

  /** Every machine on its pose track, by entrant number. `tick` may lie between two. */
  onTracksAt(tick: number): (EntrantFrame | undefined)[] {
    return this.run.tracks.map((_, entrant) => this.trackedAt(entrant, tick)?.at(tick));
  }

  /** The same, but as they ran, once that has been filmed. */
  ghostsAt(tick: number): (EntrantFrame | undefined)[] {
    return this.run.tracks.map((_, entrant) => {
      const tracked = this.trackedAt(entrant, tick);
      const film = this.films?.findLast((each) => each.entrant === entrant && each.from <= Math.max(tick, 0));
      // Just after a change of machine, the last film is still of the one before.
      if (!tracked || !film || machineAt(this.run, entrant, film.from) !== tracked.facts.blueprint)
        return tracked?.at(tick);
      const at = clamp((tick - film.from) / film.gap, 0, film.mapIndices.length - 1);
      const [before, after] = [Math.floor(at), Math.ceil(at)].map((index) => stillOf(film, index, tracked.facts));
      return blendEntrant(before, after, at % 1);
    });
  }

  private trackedAt(entrant: number, tick: number): TrackedMachine | undefined {
    const blueprint = machineAt(this.run, entrant, Math.floor(tick));
    const track = this.run.tracks[entrant];
    if (!blueprint || track.length === 0) return undefined;
    const known = this.tracked[entrant];
    if (!known.has(blueprint)) known.set(blueprint, TrackedMachine.of(blueprint, track));
    return known.get(blueprint);
  }
}
