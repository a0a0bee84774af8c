import { signal } from "@preact/signals-core";
import * as v from "valibot";
import type { Prefab } from "../level/prefab.js";
import type { Stars } from "../level/stars.js";
import { courseKeyOf } from "./course-key.js";
import type { Garage } from "./garage.js";
import { RELEASED_TIMES, releasedAwardOf, type Medal } from "./released-medals.js";

const FAMILY = "progress";
export const NO_STARS: Stars = [false, false, false];

const choiceSchema = v.union([v.object({ entry: v.string() }), v.object({ preset: v.string() })]);
const recordSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    course: v.string(),
    stars: v.optional(v.tuple([v.boolean(), v.boolean(), v.boolean()])),
    machine: v.optional(choiceSchema),
  }),
);

/** A machine in the garage, or a preset as it comes. */
export type Choice = v.InferOutput<typeof choiceSchema>;

/** How far the player has got with one course. */
export interface Standing {
  stars: Stars;
  /** From the first release. */
  medal?: Medal;
  /** Their own machine for it. */
  machine?: Choice;
}

const UNPLAYED: Standing = { stars: NO_STARS };

const joinStars = (a: Stars, b = NO_STARS): Stars => [a[0] || b[0], a[1] || b[1], a[2] || b[2]];

export const countStars = (stars: Stars): number => stars.filter(Boolean).length;

/**
 * The player's stars, and their machine for each mission. Each set of stars that is won is an entry of its own, which is
 * never written over, so no other tab and no import can lower them.
 */
export class Campaign {
  private readonly standings = signal<ReadonlyMap<string, Standing>>(new Map());

  /** Choices are written in turn, and a read waits for them, so that an older one never comes back. */
  private choosing = Promise.resolve();

  constructor(private readonly garage: Pick<Garage, "store" | "add">) {}

  /** As of the last `refresh`, and what has been won since. Reading it follows it. */
  standingOn(prefab: Prefab): Standing {
    return this.standings.value.get(courseKeyOf(prefab)) ?? UNPLAYED;
  }

  /** The first that is not finished, else the first with a star left to win. */
  nextAmong(missions: readonly Prefab[]): Prefab | undefined {
    const starsOn = (prefab: Prefab): Stars => this.standingOn(prefab).stars;
    return missions.find((each) => !starsOn(each)[0]) ?? missions.find((each) => starsOn(each).includes(false));
  }

  /** Reads the store again, as other tabs and imports write there too. */
  async refresh(): Promise<void> {
    const { store } = this.garage;
    await this.choosing;
    const released = Object.keys(RELEASED_TIMES).map(
      async (id) => [id, releasedAwardOf(id, await store.family(`best ${id}`))] as const,
    );
    const [awards, entries] = await Promise.all([Promise.all(released), store.family(FAMILY)]);
    for (const [id, award] of awards) if (award) this.note(id, award);
    // Oldest first, so that the latest choice of machine stands.
    for (const { text } of entries.reverse()) {
      const { success, output } = v.safeParse(recordSchema, text);
      if (success) this.note(output.course, output);
    }
  }

  async earn(prefab: Prefab, stars: Stars): Promise<void> {
    const course = courseKeyOf(prefab);
    const held = this.standingOn(prefab).stars;
    if (stars.every((star, i) => held[i] || !star)) return;
    this.note(course, { stars });
    const id = `${FAMILY}+${course}+${stars.map(Number).join("")}`;
    await this.garage.add("progress", `Stars on ${prefab.name ?? "a level"}`, JSON.stringify({ course, stars }), {
      id,
    });
  }

  async choose(prefab: Prefab, machine: Choice): Promise<void> {
    if (JSON.stringify(this.standingOn(prefab).machine) === JSON.stringify(machine)) return;
    const course = courseKeyOf(prefab);
    this.note(course, { machine });
    const id = `${FAMILY}+${course}+machine`;
    const name = `The choice of machine for ${prefab.name ?? "a level"}`;
    this.choosing = this.choosing.then(async () => {
      const [replaced = { id }] = await this.garage.store.family(id);
      await this.garage.add("progress", name, JSON.stringify({ course, machine }), replaced);
    });
    await this.choosing;
  }

  private note(course: string, { stars, medal, machine }: Partial<Standing>): void {
    const all = this.standings.peek();
    const before = all.get(course) ?? UNPLAYED;
    const after = {
      stars: joinStars(before.stars, stars),
      medal: medal ?? before.medal,
      machine: machine ?? before.machine,
    };
    if (JSON.stringify(after) !== JSON.stringify(before)) this.standings.value = new Map(all).set(course, after);
  }
}
