import { digest } from "../checks/digest.js";
import { ALL_LEVELS } from "../content/levels.js";
import { SUPPLIES } from "../content/supplies.js";
import type { Replay } from "../files/replay-file.js";
import { restoreAs } from "../files/restore.js";
import type { Prefab } from "../level/prefab.js";
import { BlockGraph } from "../machine/graph.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import type { Entry } from "../storage/entry-store.js";
import { CheckedReplay } from "./drive/checked-replay.js";
import type { DriveMode } from "./drive/drive-mode.js";
import { Ghost } from "./drive/ghost.js";
import type { Session } from "./session.js";

export interface Best {
  entry: Entry;
  replay: Replay;
}

/** A level of the player's own is known by what is in it, so that an edit starts its records afresh. */
function bestIdOf(prefab: Prefab): string {
  return `best ${ALL_LEVELS.includes(prefab) ? prefab.id : digest(new TextEncoder().encode(JSON.stringify(prefab.root)))}`;
}

/** Ghosts, best runs, and the last run. */
export class Races {
  ghost?: Ghost;
  /** Of the level in play. */
  best?: Best;
  /** Whether the run that has just ended beat the best before it. */
  newBest = false;
  private last?: Replay;

  constructor(private readonly session: Session) {}

  /** The run in progress, else the last one. */
  get latest(): CheckedReplay | undefined {
    const replay = this.session.drive?.record() ?? this.last;
    return replay && new CheckedReplay(this.frozen(replay), this.session.stage, true);
  }

  get hasLatest(): boolean {
    return !!(this.session.drive ?? this.last);
  }

  /** Runs of under a second are not worth keeping over the one before. */
  keepLast(drive: DriveMode): void {
    try {
      if (drive.sim.tick >= TICK_RATE) this.last = this.frozen(drive.record());
    } catch {
      // After a physics panic there is no run to read.
    }
  }

  /** Goes to a friend's level, with their run as the ghost. */
  race(replay: Replay): void {
    const { session } = this;
    const checked = new CheckedReplay(replay, session.stage);
    session.play(checked.stage);
    this.setGhost(new Ghost(session.view, checked, false));
  }

  setGhost(ghost?: Ghost): void {
    // Both use the same meshes, which the new one has already filled.
    if (ghost) this.ghost?.replay.stopChecking();
    else this.ghost?.dismiss();
    this.ghost = ghost;
    ghost?.show(!!this.session.drive);
    this.session.touch();
  }

  async bestOf(prefab: Prefab): Promise<Best | undefined> {
    const entry = await this.session.garage.store.get(bestIdOf(prefab));
    try {
      return entry && { entry, replay: restoreAs("replay", entry.text, SUPPLIES).replay };
    } catch {
      return undefined;
    }
  }

  /** Call when another level has come into play. */
  async changeLevel(): Promise<void> {
    const { stage, view } = this.session;
    this.best = undefined;
    this.setGhost();
    const best = await this.bestOf(stage.prefab);
    if (this.session.stage.prefab !== stage.prefab) return;
    this.best = best;
    if (best && !this.ghost) this.setGhost(new Ghost(view, new CheckedReplay(best.replay, stage, true), true));
  }

  finish(drive: DriveMode): void {
    const { session, best } = this;
    const replay = drive.record();
    const { completed, time } = replay.run.result;
    this.newBest = completed && time < (best?.replay.run.result.time ?? Infinity);
    session.touch();
    if (!this.newBest) return;
    const checked = new CheckedReplay(this.frozen(replay), session.stage, true);
    const id = bestIdOf(replay.run.prefab);
    void session.garage
      .add("best", checked.name, JSON.stringify(checked.document()), { id, savedAt: best?.entry.savedAt })
      .then(async () => {
        if (session.stage.prefab === replay.run.prefab) this.best = await this.bestOf(replay.run.prefab);
      });
    if (this.ghost && !this.ghost.isBest) return;
    const ghost = new Ghost(session.view, checked, true);
    this.setGhost(ghost);
    // It would stand just where the machine does, so it waits for the next run.
    ghost.show(false);
  }

  /** With a machine that later edits cannot reach. Its blocks never change, so they are shared, and joined up only when needed. */
  private frozen({ machine, run }: Replay): Replay {
    if (machine !== this.session.design.machine) return { machine, run };
    const json = machine.graph.toJSON();
    let graph: BlockGraph | undefined;
    return {
      run,
      machine: {
        ...machine,
        get graph() {
          return (graph ??= BlockGraph.fromJSON(json));
        },
      },
    };
  }
}
