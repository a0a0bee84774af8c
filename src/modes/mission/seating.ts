import { rivalOf, type Course } from "../../level/course.js";

/** Whose run the panels tell of, and what they call each entrant. */
export interface Seating {
  seat: number;
  nameOf(entrant: number): string;
}

/** Outside a room the player is the first entrant. */
export const aloneOn = (course: Course): Seating => ({
  seat: 0,
  nameOf: (entrant) => rivalOf(course, entrant)?.name ?? "You",
});
