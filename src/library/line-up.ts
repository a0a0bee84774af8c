// Who is in a run of the command or of `createSimulation`, and which of them the computer drives.
import { InputError } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { findMachine } from "../content/machines.js";
import { graphOf } from "../content/presets/preset.js";
import { briefForGuest } from "../drivers/brief.js";
import { Field } from "../drivers/field.js";
import { machineOfRival } from "../files/rival-machine.js";
import { SKILLS, type Course } from "../level/course.js";
import { canBeWon } from "../level/goals.js";
import { blueprintOf, type Blueprint } from "../machine/blueprint.js";
import { MOST_ENTRANTS } from "../recording/tick-input.js";
import type { Stage } from "../sim/stage.js";
import type { CompiledMachine } from "./sources.js";

export function blueprintsOfRivals({ rivals }: Course): Blueprint[] {
  return rivals.map((rival) => blueprintOf(machineOfRival(rival, exampleCatalog, (id) => graphOf(findMachine(id)))));
}

export interface LineUp {
  /** The first machine, then the level's own rivals, then those that were added. */
  starters: Blueprint[];
  field: Field;
}

/** `prefix` is put before an option's name in an error. */
export function lineUp(
  stage: Stage,
  machines: readonly CompiledMachine[],
  { driver, skill: asked = "normal" }: { driver?: unknown; skill?: unknown },
  prefix = "",
): LineUp {
  const { course } = stage.level;
  const skill = SKILLS.find((each) => each === asked);
  if (!skill) throw new InputError(`${prefix}skill must be one of ${SKILLS.join(", ")}, not "${String(asked)}"`);
  if (driver !== undefined && driver !== "auto")
    throw new InputError(`${prefix}driver can only be "auto", not "${String(driver)}"`);
  const room = MOST_ENTRANTS - 1 - course.rivals.length;
  const [first, ...added] = machines.map((machine) => blueprintOf(machine, machine.plan));
  if (added.length > room)
    throw new InputError(`The level has ${course.rivals.length} rivals of its own, which leaves room for ${room} more`);
  const brief = briefForGuest(course, skill);
  const briefs = [
    driver && brief,
    ...course.rivals,
    ...added.map(() => (driver || canBeWon(course) ? brief : undefined)),
  ];
  return { starters: [first, ...blueprintsOfRivals(course), ...added], field: new Field(stage, briefs) };
}
