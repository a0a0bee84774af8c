import { InputError } from "../../checks/validate.js";
import type { Blueprint } from "../../machine/blueprint.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { Bounds } from "../../math/bounds.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import { factsOf } from "../facts.js";
import { Entrant, type EntrantState, type Venue } from "./entrant.js";
import { findStartingPlace, type Places } from "./starting-places.js";

/** Who is in a run. */
export class Roster {
  /** By entrant number. */
  readonly all = new Array<Entrant | undefined>(MOST_ENTRANTS).fill(undefined);
  /** Those who are there, in that order. */
  present: readonly Entrant[] = [];

  constructor(
    private readonly venue: Venue,
    private readonly builtIn: BlockCatalog,
  ) {}

  /**
   * Throws an InputError for a machine that cannot run, and the entrant keeps any that it had. One that is `placed` by the
   * level gives way only to other machines.
   */
  join(number: number, blueprint: Blueprint, places: Places, obstacles: () => Bounds[], placed = false): void {
    if (number >= MOST_ENTRANTS) throw new InputError(`A world holds at most ${MOST_ENTRANTS} machines.`);
    const facts = factsOf(blueprint, this.builtIn);
    const start = findStartingPlace(facts.bounds, places, {
      entrants: this.present.flatMap((other) => (other.number === number ? [] : other.bodies)),
      others: placed ? undefined : obstacles,
      level: this.venue.level.layout,
      terrain: this.venue.environment.terrain,
    });
    const entrant = new Entrant(this.venue, number, facts, start);
    this.all[number]?.leave();
    entrant.join();
    this.put(number, entrant);
  }

  leave(number: number): void {
    this.all[number]?.leave();
    this.put(number, undefined);
  }

  save(): (EntrantState | null)[] {
    return this.all.map((entrant) => entrant?.save() ?? null);
  }

  /**
   * Makes the entrants that some states are for, where they are not here already. Call it before Rapier's world is
   * replaced: the bodies that they are made with go with the old one, and `load` finds their own in the new.
   */
  prepare(states: readonly (EntrantState | null)[]): void {
    states.forEach((state, number) => {
      if (state?.blueprint === this.all[number]?.facts.blueprint) return;
      this.put(
        number,
        state ? new Entrant(this.venue, number, factsOf(state.blueprint, this.builtIn), state.start) : undefined,
      );
    });
  }

  load(states: readonly (EntrantState | null)[]): void {
    for (const entrant of this.present) entrant.load(states[entrant.number]!);
  }

  private put(number: number, entrant: Entrant | undefined): void {
    this.all[number] = entrant;
    this.present = this.all.filter((each) => each !== undefined);
  }
}
