import type { SimulationEvent } from "../sim/events.js";

/** Ticks by which a thing can move in a rollback, and still be the same thing. */
const SLACK = 24;
/** Ticks after which no rollback can come back to a thing. */
const MEMORY = 240;

interface Told {
  key: string;
  tick: number;
}

/** What happened, and to whom. Where and how hard may differ when its tick is run again. */
function keyOf(event: SimulationEvent): string {
  return JSON.stringify(event, (name, value) =>
    name === "" || name === "entrant" || typeof value === "string" || value?.kind ? value : undefined,
  );
}

/** Lets each event through once, though rollbacks run its tick again and again. */
export class Echoes {
  private told: Told[] = [];
  /** Those that were told, and then undone. Most will happen again. */
  private undone: Told[] = [];

  rollBackTo(tick: number): void {
    this.undone.push(...this.told.filter((each) => each.tick >= tick));
    this.told = this.told.filter((each) => each.tick < tick);
  }

  /** Those of a tick's events that are news. */
  sift(events: readonly SimulationEvent[], tick: number): SimulationEvent[] {
    if (tick % MEMORY === 0) {
      const isRecent = (each: Told): boolean => each.tick > tick - MEMORY;
      [this.told, this.undone] = [this.told.filter(isRecent), this.undone.filter(isRecent)];
    }
    return events.filter((event) => {
      const key = keyOf(event);
      const echo = this.undone.findIndex((each) => each.key === key && Math.abs(each.tick - tick) <= SLACK);
      if (echo >= 0) this.undone.splice(echo, 1);
      this.told.push({ key, tick });
      return echo < 0;
    });
  }
}
