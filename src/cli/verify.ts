import { exampleCatalog } from "../content/catalog.js";
import { ageOf, PHYSICS_VERSION } from "../recording/run.js";
import { loadSimulator } from "../sim/simulator.js";
import { load } from "./load.js";
import type { Options, Report } from "./options.js";

export async function verify(_: Options, path: string): Promise<Report> {
  const { run } = load("replay", path);
  const json = (await loadSimulator(exampleCatalog)).verify(run);
  const cause = run.physics === PHYSICS_VERSION ? "on another revision of its level" : "with other physics";
  const mismatch =
    ageOf(run) === "current"
      ? "The replay does not match: it was altered."
      : `The replay cannot be verified: it was made ${cause}.`;
  const outcome = `${json.completed ? "Completed in" : "Ran for"} ${json.time.toFixed(2)} s${run.rewound ? ", with rewinding" : ""}.`;
  return { json, lines: [json.matches ? "The replay matches." : mismatch, outcome], failed: !json.matches };
}
