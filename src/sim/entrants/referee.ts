import { judge, noProgress, type Course, type Observation, type Progress } from "../../level/goals.js";
import { judgeLaps } from "../../level/laps.js";
import { length, ZERO } from "../../math/vec3.js";
import { isLevelBody, isMachineOf, type Thing } from "../events.js";
import type { LevelBodies } from "../level/level-bodies.js";
import type { Body } from "../physics/body.js";
import { TICK_RATE, TICK_SECONDS } from "../tick-clock.js";
import type { Environment } from "../world/environment.js";

/** Fragile cargo cannot break in its first second, in which it drops onto a bed of any height. */
const SETTLING_TICKS = TICK_RATE;

/** Keeps one entrant's progress through a level's goals. */
export class Referee {
  progress: Progress = noProgress();
  private readonly senses: Omit<Observation, "seconds">;

  constructor(
    private readonly entrant: number,
    private readonly course: Course,
    level: LevelBodies,
    private readonly environment: Environment,
  ) {
    const { contacts } = environment;
    this.senses = {
      seatIsIn: (zone) => contacts.isVisited(zone, ({ b, seat }) => seat && isMachineOf(b, entrant)),
      touches: (zone) => contacts.isVisited(zone, ({ b }) => "entrant" in b && b.entrant === entrant),
      bodyIsIn: (zone, id) => contacts.isVisited(zone, ({ b }) => isLevelBody(b, id)),
      heightOf: (id) => level.motionOf(id)?.position.y ?? Infinity,
      speedOf: (id) => length(level.motionOf(id)?.velocity ?? ZERO),
    };
  }

  fail(reason: string): void {
    if (this.progress.outcome) return;
    this.progress = { ...this.progress, outcome: { won: false, reason } };
    this.environment.emit({ type: "finished", entrant: this.entrant, won: false });
  }

  /** `jolt` is in m/s. */
  noticeBlow(thing: Thing, jolt: number): void {
    if (thing.kind !== "level" || this.environment.tick <= SETTLING_TICKS) return;
    if (jolt > (this.course.fragile.get(thing.id) ?? Infinity)) this.fail("The cargo broke.");
  }

  /** `seat` is where the machine is. */
  update(seat: Body): void {
    const { entrant, environment, progress: before } = this;
    const seconds = environment.tick * TICK_SECONDS;
    const { circuit } = this.course;
    this.progress = judge(this.course, before, { seconds, ...this.senses });
    const laps = circuit && judgeLaps(circuit, before.laps, seat.motion.centre, seconds);
    if (laps !== before.laps) this.progress = { ...this.progress, laps };
    if (laps && laps.count > (before.laps?.count ?? 0)) environment.emit({ type: "lap", entrant, seconds: laps.last! });
    if (this.progress === before) return;
    const { done, outcome } = this.progress;
    for (const step of done.slice(before.done.length)) environment.emit({ type: "progress", entrant, ...step });
    if (outcome && !before.outcome) environment.emit({ type: "finished", entrant, won: outcome.won });
  }
}
