import { PHYSICS_VERSION } from "../recording/run.js";
import { loadRapier } from "../sim/physics/rapier.js";
import { Verification } from "../sim/time/verify.js";
import { load } from "./load.js";
import type { Options, Report } from "./options.js";

export async function verify(_: Options, path: string): Promise<Report> {
  const { replay } = load("replay", path);
  const json = new Verification(await loadRapier(), replay).advance()!;
  const mismatch =
    replay.run.physics === PHYSICS_VERSION
      ? "The replay does not match: it was altered."
      : "The replay cannot be verified: it was made with other physics.";
  const outcome = `${json.completed ? "Completed in" : "Ran for"} ${json.time.toFixed(2)} s${replay.run.rewound ? ", with rewinding" : ""}.`;
  return { json, lines: [json.matches ? "The replay matches." : mismatch, outcome], failed: !json.matches };
}
