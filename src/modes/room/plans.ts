// What a host can choose to play, as the plans that a room starts from.
import { contestLevel, type CONTESTS } from "../../content/contests.js";
import { exampleCatalog } from "../../content/catalog.js";
import { ISLAND } from "../../content/levels/sandboxes.js";
import { loadMachine } from "../../content/on-demand.js";
import { BUGGY } from "../../content/presets/buggy.js";
import { graphOf } from "../../content/presets/preset.js";
import { canBeWon } from "../../level/goals.js";
import { blueprintOf } from "../../machine/blueprint.js";
import type { Plan } from "../../network/set-up.js";
import { createStage, type Stage } from "../../sim/stage.js";
import { loadRivals } from "../drive/rivals.js";

export type Contest = (typeof CONTESTS)[number];

/** Places that the computer fills a contest up to. More would crowd the players out. */
const FIELDS: Record<Contest, number> = { race: 6, sumo: 4, derby: 6, football: 4 };

/** A level that can be won is played as a round, and any other is roamed. */
export async function planOn(stage: Stage): Promise<Plan> {
  const { course } = stage.level;
  const preset = await loadMachine(course.challenge?.suggests || BUGGY.id).catch(() => BUGGY);
  const loan = blueprintOf({ name: preset.name, graph: graphOf(preset), pack: [], catalog: exampleCatalog });
  return { kind: canBeWon(course) ? "round" : "roam", stage, loan, rivals: await loadRivals(course) };
}

/** A room opens for roaming: on the level in play, unless that is one to be won. */
export function planFirst(stage: Stage): Promise<Plan> {
  return planOn(canBeWon(stage.level.course) ? createStage(ISLAND, {}, stage) : stage);
}

/** Nobody plays alone, so the computer takes a second place even if it `fills` no others. */
export function placesIn(contest: Contest, players: number, fills: boolean): number {
  const places = Math.max(players, fills ? FIELDS[contest] : 2);
  return contest === "football" && fills ? places + (places % 2) : places;
}

export async function planContest(contest: Contest, places: number, near: Stage): Promise<Plan> {
  const plan = await planOn(createStage(contestLevel(contest, places), {}, near));
  return { ...plan, kind: contest === "football" ? "football" : "round", isContest: true };
}

export const isContest = ({ prefab }: Stage): boolean => !!prefab.id?.startsWith("contest-");
