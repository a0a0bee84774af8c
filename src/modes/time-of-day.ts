import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { InputError } from "../checks/validate.js";
import { HOURS, USUAL_HOUR } from "../level/level.js";
import type { Stage } from "../sim/stage.js";

/** The hour that the world is shown at: the player's choice, or else the level's. It never reaches the simulation. */
export class TimeOfDay {
  /** A choice holds from level to level, until one comes that names another hour than the level it was made in. */
  private readonly choice = signal<{ hour: number; over?: number } | undefined>(undefined);
  readonly hour = computed(() => {
    const [choice, own] = [this.choice.value, this.stage.value.level.hour];
    return choice && (own === undefined || own === choice.over) ? choice.hour : (own ?? USUAL_HOUR);
  });

  constructor(private readonly stage: ReadonlySignal<Stage>) {}

  choose(hour: number): void {
    this.choice.value = { hour, over: this.stage.value.level.hour };
  }

  /** As the address gives it. Throws for anything but a number of hours. */
  chooseWritten(text: string): void {
    if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > HOURS)
      throw new InputError(`Unknown time "${text}". Give hours from 0 to ${HOURS}, such as 17.5.`);
    this.choose(Number(text));
  }
}
