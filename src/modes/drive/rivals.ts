import { exampleCatalog } from "../../content/catalog.js";
import { loadMachines } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import { machineOfRival } from "../../files/rival-machine.js";
import type { Course } from "../../level/course.js";
import { blueprintOf, type Blueprint } from "../../machine/blueprint.js";

const loaded = new WeakMap<Course, Blueprint[]>();

/** The machines of a level's own rivals. They are kept, so that a restart need not compile them again. */
export async function loadRivals(course: Course): Promise<Blueprint[]> {
  if (loaded.has(course)) return loaded.get(course)!;
  const { findMachine } = await loadMachines();
  const machines = course.rivals.map((rival) =>
    machineOfRival(rival, exampleCatalog, (id) => graphOf(findMachine(id))),
  );
  loaded.set(
    course,
    machines.map((machine) => blueprintOf(machine)),
  );
  return loaded.get(course)!;
}
