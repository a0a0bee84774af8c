import { judge, noProgress, type Progress } from "../../level/goals.js";
import type { Level } from "../../level/level.js";
import { length } from "../../math/vec3.js";
import type { EventBus, SimulationEvents } from "../events.js";
import type { LevelBodies } from "../level/level-bodies.js";
import { TICK_RATE, TICK_SECONDS } from "../tick-clock.js";
import type { Restore } from "../time/snapshot.js";

/** Fragile cargo cannot break in its first second, in which it drops onto a bed of any height. */
const SETTLING_TICKS = TICK_RATE;

/** Keeps a run's progress through a level's goals, from what the event bus tells it. */
export class Referee {
  progress: Progress = noProgress();
  /** For each sensor and visitor, how many of their colliders overlap. */
  private visits = new Map<string, number>();

  constructor(
    private readonly level: Level,
    private readonly bodies: LevelBodies,
    private readonly events: EventBus<SimulationEvents>,
    now: () => number,
  ) {
    const count =
      (change: number) =>
      ({ sensor, visitor }: SimulationEvents["sensorEnter"]) => {
        const key = `${sensor}\n${visitor}`;
        this.visits.set(key, (this.visits.get(key) ?? 0) + change);
      };
    events.on("sensorEnter", count(1), true);
    events.on("sensorExit", count(-1), true);
    const checkCargo = ({ name, jolt }: SimulationEvents["contactForce"]): void => {
      if (now() > SETTLING_TICKS && jolt > (level.course.fragile.get(name) ?? Infinity)) this.fail("The cargo broke.");
    };
    events.on("contactForce", checkCargo, true);
  }

  fail(reason: string): void {
    if (this.progress.outcome) return;
    this.progress = { ...this.progress, outcome: { won: false, reason } };
    this.events.emit("finished", { won: false });
  }

  update(tick: number): void {
    const before = this.progress;
    const motionOf = (id: string): LevelBodies["all"][number]["motion"] | undefined => this.bodies.byId.get(id)?.motion;
    this.progress = judge(this.level.course, before, {
      seconds: tick * TICK_SECONDS,
      isInside: (zone, visitor) => (this.visits.get(`${zone}\n${visitor}`) ?? 0) > 0,
      heightOf: (id) => motionOf(id)?.position.y ?? Infinity,
      speedOf: (id) => length(motionOf(id)?.velocity ?? { x: 0, y: 0, z: 0 }),
    });
    for (const done of this.progress.done.slice(before.done.length)) this.events.emit("progress", done);
    if (this.progress.outcome && !before.outcome) this.events.emit("finished", { won: this.progress.outcome.won });
  }

  save(): Restore {
    const [{ progress }, visits] = [this, new Map(this.visits)];
    return () => void Object.assign(this, { progress, visits: new Map(visits) });
  }
}
