// A mission's three stars: the finish, the bonus, and the gold time or the tight budget.
import type { Challenge, Course, Progress } from "./course.js";
import { isOfBonus } from "./triggers.js";

export type Stars = [finish: boolean, bonus: boolean, mastery: boolean];

export const MEDALS = ["gold", "silver", "bronze"] as const;

export function medalFor({ medals }: Pick<Challenge, "medals">, seconds: number): (typeof MEDALS)[number] | undefined {
  return MEDALS.find((_, i) => seconds <= medals[i]);
}

/** Of one run, by a machine of so many blocks. A course with no bonus gives that star with the finish. */
export function starsOf({ challenge }: Course, { outcome, bonus = true }: Progress, blocks: number): Stars {
  if (!outcome?.won) return [false, false, false];
  const isMaster = !challenge || (challenge.par > 0 ? blocks <= challenge.par : outcome.seconds <= challenge.medals[0]);
  return [true, bonus, isMaster];
}

/** What each star asks for. */
export function describeStars({ challenge, triggers }: Course): [string, string, string] {
  const bonus = triggers.find((trigger) => isOfBonus(trigger) && trigger.label)?.label ?? "Finish";
  if (!challenge) return ["Finish", bonus, "Finish"];
  const { par, medals } = challenge;
  return ["Finish", bonus, par > 0 ? `Use ${par} blocks or fewer` : `Finish in ${medals[0]} s`];
}
