// A trigger's reading, in the player's words.
import type { Condition, Measure, Progress, Trigger } from "../../level/course.js";
import { UNITS } from "../../level/measures.js";
import { ordinal } from "../../level/race.js";
import { meets } from "../../level/triggers.js";
import { clamp } from "../../math/scalar.js";

/** The dashboard's unit of speed, in one m/s. */
const KMH = 3.6;
/** Measures that, asked for just once, are only a yes or a no. */
const YES_OR_NO: Measure[] = ["inside", "outside", "touching", "fired"];

export const hasFigure = ({ measure, amount }: Condition): boolean =>
  measure !== "touching" && !(YES_OR_NO.includes(measure) && amount <= 1);

function figureOf(measure: Measure, value: number): string {
  const shown = measure === "speed" ? KMH * value : value;
  return shown.toLocaleString("en", { maximumFractionDigits: Math.abs(shown) < 10 ? 1 : 0 });
}

export function formatReading({ measure }: Condition, value: number): string {
  if (measure === "place") return ordinal(value);
  return figureOf(measure, value) + (measure === "speed" ? " km/h" : (UNITS[measure] ?? ""));
}

/** A reading beside what is asked for, and how full its bar is. */
export function gaugeOf(condition: Condition, value: number): { text: string; share: number } {
  const { measure, is, amount } = condition;
  const share = meets(condition, value) ? 1 : clamp(is === "atLeast" ? value / amount : amount / value, 0, 1) || 0;
  const isCount = is === "atLeast" && measure !== "place";
  const text = isCount
    ? `${figureOf(measure, value)} / ${formatReading(condition, amount)}`
    : formatReading(condition, value);
  return { text, share };
}

/** How near each trigger has come to firing in a run. What is wound back is forgotten. */
export class NearestReadings {
  /** For each trigger, every reading that was the nearest so far. */
  private readonly records: { tick: number; reading: number }[][];

  constructor(private readonly triggers: readonly Trigger[]) {
    this.records = triggers.map(() => []);
  }

  observe(tick: number, { triggers: states }: Progress): void {
    this.records.forEach((records, i) => {
      while (records.length > 0 && records.at(-1)!.tick > tick) records.pop();
      const reading = states?.[i].reading;
      if (reading === undefined) return;
      const last = records.at(-1)?.reading;
      const wantsMore = this.triggers[i].conditions[0].is === "atLeast";
      if (last === undefined || (wantsMore ? reading > last : reading < last)) records.push({ tick, reading });
    });
  }

  of(index: number): number | undefined {
    return this.records[index].at(-1)?.reading;
  }
}
