// Short answers to what happens in a run.
import type { Course, Trigger } from "../../level/course.js";
import { lapOf } from "../../level/race.js";
import type { SimulationEvent } from "../../sim/events.js";
import type { Frame } from "../../sim/frame.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { aloneOn, type Seating } from "./seating.js";

/** Ticks that one stays for, and how many show at once. */
const [LIFE, MOST] = [2.5 * TICK_RATE, 3];

export interface Callout {
  text: string;
  tone: "plain" | "good" | "bad";
  points: number;
  tick: number;
}

type Words = Pick<Callout, "text" | "tone">;

/** The result speaks for a loss, and for a bonus that is judged at the finish. */
function answerTo({ does, label, lasting }: Trigger): Words | undefined {
  if (!label || does === "lose" || (lasting && does !== "task")) return undefined;
  if (does === "spoil") return { text: `Bonus lost: ${label}`, tone: "bad" };
  return { text: does === "bonus" ? `Bonus: ${label}` : label, tone: does === "switch" ? "plain" : "good" };
}

export class Callouts {
  /** Oldest first. */
  shown: Callout[] = [];
  private heard?: Frame["events"];
  private lap = 1;

  constructor(private readonly course: Course) {}

  observe({ tick, events, entrants }: Frame, seating = aloneOn(this.course)): void {
    this.shown = this.shown.filter((each) => each.tick <= tick && tick < each.tick + LIFE);
    // While time stands still, the same frame comes again.
    if (events === this.heard) return;
    this.heard = events;
    events.forEach((event, i) => this.hear(event, events[i - 1], tick, seating));
    const own = entrants[seating.seat];
    const lap = own ? lapOf(this.course, own.progress) : 1;
    if (lap > this.lap)
      this.say({ text: lap === this.course.race?.laps ? "Last lap" : `Lap ${lap}`, tone: "plain" }, tick);
    this.lap = lap;
  }

  private hear(
    event: SimulationEvent,
    before: SimulationEvent | undefined,
    tick: number,
    { seat, nameOf }: Seating,
  ): void {
    const triggerOf = (fired?: SimulationEvent): Trigger | undefined =>
      fired?.type === "triggered" && fired.entrant === seat
        ? this.course.triggers.find(({ id }) => id === fired.id)
        : undefined;
    const wordsFor = (trigger?: Trigger): Words | undefined => trigger && answerTo(trigger);
    if (event.type === "triggered") this.say(wordsFor(triggerOf(event)), tick);
    else if (event.type === "scored" && event.entrant === seat) {
      // A trigger's points follow it at once, and join its words.
      const own = { text: event.label, tone: event.points > 0 ? "good" : "bad" } as const;
      this.say(wordsFor(triggerOf(before)) ?? own, tick, event.points);
    } else if (event.type === "finished" && !event.won && event.entrant !== seat)
      this.say({ text: `${nameOf(event.entrant)} is out`, tone: "plain" }, tick);
  }

  /** The same words again add to the points of the first. */
  private say(words: Words | undefined, tick: number, points = 0): void {
    if (!words) return;
    const same = this.shown.find(({ text }) => text === words.text);
    if (same) Object.assign(same, { tick, points: same.points + points });
    else this.shown = [...this.shown, { ...words, points, tick }].slice(-MOST);
  }
}
