// What a computer driver is asked to do, and how well.
import { noGroup } from "../level/components/naming.js";
import type { Course, Rival } from "../level/course.js";

export type Skill = Rival["skill"];
export type Brief = Pick<Rival, "task" | "skill" | "target" | "route" | "goal" | "trigger" | "pace" | "wreckedAt">;

/** A skill is only how much of its machine a driver dares to use, and how well it judges. */
export interface Nerve {
  /** Shares of the machine's cornering, braking and top speed. */
  cornering: number;
  braking: number;
  speed: number;
  /** The share of a target's motion that it allows for. */
  lead: number;
  /** Radians by which its aim wanders. */
  wobble: number;
}

export const NERVES: Record<Skill, Nerve> = {
  easy: { cornering: 0.45, braking: 0.4, speed: 0.65, lead: 0.3, wobble: 0.06 },
  normal: { cornering: 0.66, braking: 0.55, speed: 0.85, lead: 0.7, wobble: 0.025 },
  hard: { cornering: 0.88, braking: 0.7, speed: 1, lead: 1, wobble: 0 },
};

/** That of the level's racers, or else one that no rival has for another task. */
export function routeForGuest({ rivals, routes }: Course): string {
  const spare = routes.find(({ id }) => rivals.every(({ route }) => route !== id));
  return rivals.find(({ task }) => task === "race")?.route ?? spare?.id ?? "";
}

/** For a machine that is not the level's own: it does as the level's racers do, or in an arena fights all comers. */
export function briefForGuest(course: Course, skill: Skill): Brief {
  const { arena } = course;
  return {
    task: arena ? "ram" : "race",
    skill,
    target: { ...noGroup(), player: true, rivals: [1, 2, 3, 4, 5, 6, 7] },
    route: arena ? "" : routeForGuest(course),
    goal: "",
    trigger: "",
    pace: 0,
    wreckedAt: 100,
  };
}

/** By entrant number: none for the player, and then the level's own rivals. */
export function briefsOf({ rivals }: Course): (Brief | undefined)[] {
  return [undefined, ...rivals];
}
