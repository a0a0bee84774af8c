import { rivalOf, type Course, type Progress, type Rival } from "../../level/course.js";
import { judgeFinish, judgeSteps, noProgress, permitsRepairs } from "../../level/goals.js";
import { judgeKnockOut } from "../../level/knock-out.js";
import { judgeLaps } from "../../level/laps.js";
import { followStunts } from "../../level/stunts.js";
import { earnsBonus, firedBetween, isOfBonus, judgeTriggers } from "../../level/triggers.js";
import { sum } from "../../math/scalar.js";
import type { Thing } from "../events.js";
import type { Body } from "../physics/body.js";
import { TICK_RATE, TICK_SECONDS } from "../tick-clock.js";
import { uprightOf } from "./members.js";
import { Senses, type Scene } from "./senses.js";

/** Fragile cargo cannot break in its first second, in which it drops onto a bed of any height. */
const SETTLING_TICKS = TICK_RATE;

function asksForStunts({ scoring, triggers }: Course): boolean {
  const measures = triggers.flatMap(({ conditions }) => conditions.map(({ measure }) => measure));
  return !!(scoring?.air || scoring?.flip) || measures.includes("airtime") || measures.includes("flips");
}

/** Keeps one entrant's progress through a level's goals. */
export class Referee {
  progress: Progress = noProgress();
  /** It is one of the level's own, and no trigger or score is for it. */
  readonly rival?: Rival;
  private readonly course: Course;
  private readonly senses: Senses;
  private readonly watchesStunts: boolean;

  constructor(
    private readonly entrant: number,
    private readonly scene: Scene,
  ) {
    this.course = scene.level.layout.course;
    this.rival = rivalOf(this.course, entrant);
    this.senses = new Senses(entrant, scene);
    this.watchesStunts = asksForStunts(this.course);
  }

  /** It has been knocked out, and its machine answers no more. */
  get isOut(): boolean {
    return !!this.progress.alive && this.progress.outcome?.won === false;
  }

  /** Its machine may not move: the countdown is running, or it is out. */
  get holdsStill(): boolean {
    return this.senses.seconds < 0 || this.isOut;
  }

  get allowsRepairs(): boolean {
    return permitsRepairs(this.course) && !this.holdsStill;
  }

  fail(reason: string): void {
    if (this.progress.outcome) return;
    this.progress = { ...this.progress, outcome: { won: false, reason } };
    this.scene.environment.emit({ type: "finished", entrant: this.entrant, won: false });
  }

  /** Counts something that a trigger may ask about. */
  count(what: "shots" | "repairs"): void {
    if (this.course.triggers.length === 0) return;
    // A jump that ends in a rescue was not landed.
    const stunts =
      what === "repairs" ? this.progress.stunts && { ...this.progress.stunts, jump: undefined } : this.progress.stunts;
    this.progress = { ...this.progress, stunts, [what]: (this.progress[what] ?? 0) + 1 };
  }

  /** `jolt` is in m/s. */
  noticeBlow(thing: Thing, jolt: number): void {
    if (this.rival || thing.kind !== "level" || this.scene.environment.tick <= SETTLING_TICKS) return;
    if (jolt > (this.course.fragile.get(thing.id) ?? Infinity)) this.fail("The cargo broke.");
  }

  /** `seat` is where the machine is. */
  update(seat: Body): void {
    const { entrant, course, senses, progress: before } = this;
    const { emit } = this.scene.environment;
    if (senses.seconds < 0) return;
    const laps = course.circuit && judgeLaps(course.circuit, before.laps, seat.motion.centre, senses.seconds);
    if (laps !== before.laps) this.progress = { ...this.progress, laps };
    if (laps && laps.count > (before.laps?.count ?? 0)) emit({ type: "lap", entrant, seconds: laps.last! });
    // One that has lost still passes checkpoints, so that a machine which is not allowed can be driven round.
    if (!before.outcome?.won) this.progress = judgeSteps(course, this.progress, senses);
    const steps = this.progress.done.slice(before.done.length);
    for (const step of steps) emit({ type: "progress", entrant, ...step });
    if (before.outcome) return;

    if (!this.rival) {
      this.keepScore(seat, steps);
      this.runTriggers();
    }
    this.decide();
    const { outcome } = this.progress;
    if (outcome) emit({ type: "finished", entrant, won: outcome.won });
  }

  private decide(): void {
    const { course, senses, rival } = this;
    let { progress } = this;
    if (!progress.outcome) progress = judgeKnockOut(course, progress, senses, rival);
    if (!progress.outcome && (!rival || (rival.task === "race" && course.checkpoints.length + course.goals.length > 0)))
      progress = judgeFinish(course, progress, senses, !!rival);
    const limit = (!rival && course.challenge?.limit) || Infinity;
    if (!progress.outcome && senses.seconds >= limit)
      progress = { ...progress, outcome: { won: false, reason: "Time ran out." } };
    if (progress.outcome?.won && !rival && course.triggers.some(isOfBonus))
      progress = { ...progress, bonus: earnsBonus(course, progress, senses) };
    this.progress = progress;
  }

  private runTriggers(): void {
    const { course, entrant, scene, progress: before } = this;
    this.progress = judgeTriggers(course, before, this.senses);
    for (const { id, does, label, points } of firedBetween(course, before, this.progress)) {
      scene.environment.emit({ type: "triggered", entrant, id });
      scene.level.throwSwitch(id);
      this.award(points, label);
      if (does === "lose" && !this.progress.outcome)
        this.progress = { ...this.progress, outcome: { won: false, reason: label || "The run is lost." } };
    }
  }

  private keepScore({ motion }: Body, steps: Progress["done"]): void {
    const { scene } = this;
    const { air = 0, flip = 0, smash = 0, pickup = 0 } = this.course.scoring ?? {};
    if (this.watchesStunts) {
      const moving = { ...motion, upright: uprightOf(motion) };
      const { stunts, landing } = followStunts(this.progress.stunts, moving, scene.level.layout.gravity, TICK_SECONDS);
      this.progress = { ...this.progress, stunts };
      if (landing) this.award(air * landing.air, `${landing.air.toFixed(1)} s in the air`);
      if (landing) this.award(flip * landing.flips, landing.flips > 1 ? `${landing.flips} flips` : "Flip");
    }
    if (smash > 0)
      this.award(smash * sum(scene.events(), (event) => (event.type === "shattered" ? event.volume : 0)), "Smash");
    for (const { kind } of steps) if (kind === "pickup") this.award(pickup, "Star");
  }

  private award(exactly: number, label: string): void {
    const points = Math.round(exactly);
    if (points === 0) return;
    this.progress = { ...this.progress, score: (this.progress.score ?? 0) + points };
    this.scene.environment.emit({ type: "scored", entrant: this.entrant, points, label });
  }
}
