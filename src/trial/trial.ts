// Drives a machine as a new player would, and says what it is, what it does and where it fails.
import type { Blueprint } from "../machine/blueprint.js";
import { findLiveControls } from "../machine/controls.js";
import type { Simulator } from "../sim/simulator.js";
import { breaking, pushersOf } from "./causes.js";
import { findJams, findPoweredJoints } from "./joints.js";
import { tryOnLand } from "./on-land.js";
import { liftersOf, tryOnThrust } from "./on-thrust.js";
import { tryOnWater } from "./on-water.js";
import { tryOnWings } from "./on-wings.js";
import type { Figures, Findings, MachineKind, TrialReport, Warning } from "./report.js";
import { Survey } from "./survey.js";
import { type Place, TestDrive } from "./test-drive.js";
import { tryUnderSail } from "./under-sail.js";
import { tryUnderWater } from "./under-water.js";

/** m². On a machine with powered wheels, less wing than this is a spoiler. */
const LEAST_FLYING_AREA = 10;
const WATERCRAFT: MachineKind[] = ["boat", "sailboat", "submarine"];

function kindOf(survey: Survey): MachineKind {
  const { craft, runners, poweredWheels, assembly } = survey;
  const still = survey.ofKind("actuator", "winch", "cannon").length > 0 ? "mechanism" : "structure";
  if (assembly.bodies.some(({ kind }) => kind !== "dynamic")) return still;
  if (craft.style === "dive") return "submarine";
  if (craft.buoyant) return "airship";
  if (craft.style === "hover" && !craft.liftsOnThrottle) return "rotorcraft";
  if (craft.style === "hover") return craft.isRocket ? "rocket" : "platform";
  if (craft.style === "plane" && (poweredWheels.length === 0 || craft.wingArea >= LEAST_FLYING_AREA)) return "plane";
  const isAfloat = survey.ofKind("keel").length > 0 || survey.thrusts.some(({ inWater }) => inWater);
  if (survey.ofKind("wheel").length > 0) return "car";
  if (survey.ofKind("hoverPad").length > 0) return "hovercraft";
  if (survey.ofKind("sail").length > 0 && runners.length === 0 && pushersOf(survey).length === 0) return "sailboat";
  if (isAfloat) return "boat";
  if (pushersOf(survey).length > 0) return "sledge";
  if (liftersOf(survey).length > 0) return "rocket";
  return runners.length > 0 ? "sledge" : still;
}

/** Throws an InputError for a machine that cannot run. */
export function runTrial(simulator: Simulator, machine: Blueprint): TrialReport {
  const at = <Result>(place: Place, trial: (drive: TestDrive) => Result): Result => {
    const drive = new TestDrive(simulator, machine, place);
    try {
      return trial(drive);
    } finally {
      drive.dispose();
    }
  };
  const survey = new Survey(simulator.factsOf(machine));
  let kind = kindOf(survey);
  let findings = tryAs(kind, survey, at);
  // With an engine and nothing to run on, it may be a raft.
  if (kind === "sledge" && survey.runners.length === 0 && findings[0]?.warning) {
    const afloat = tryAs("boat", survey, at);
    if (!afloat[0].warning) [kind, findings] = ["boat", afloat];
  }

  const joints = findPoweredJoints(survey);
  const jam =
    joints.length > 0
      ? at(WATERCRAFT.includes(kind) ? "water" : "land", (drive) => findJams(drive, joints))
      : undefined;
  const braced = survey.facts.plan.diagnostics
    .filter(({ code }) => code === "braced-joint")
    .map(({ message, blockIds }): Warning => ({ code: "jammed-joint", message, blockIds }));
  const warnings = [...findings.map(({ warning }) => warning), jam, ...braced];
  return {
    kind,
    figures: findings.reduceRight((all, { figures }) => ({ ...all, ...figures }), {}),
    warnings: warnings.flatMap((warning) =>
      warning ? [{ ...warning, blockIds: [...new Set(warning.blockIds)] }] : [],
    ),
  };
}

/** Fills in the figures as it goes, and stops at the first fault. */
type Manoeuvres = (drive: TestDrive, survey: Survey, figures: Figures) => Warning | undefined;
type At = <Result>(place: Place, trial: (drive: TestDrive) => Result) => Result;

function tryAs(kind: MachineKind, survey: Survey, at: At): Findings[] {
  if (kind === "structure" || kind === "mechanism") return [];
  const { actions, keys } = findLiveControls(survey.facts.plan);
  // A machine that runs on its own keys or its own logic would be failed for not answering to keys that it does not use.
  const isOwnWay =
    !actions.has("throttle") &&
    !actions.has("lift") &&
    (keys.size > 0 || survey.poweredWheels.length + survey.thrusts.length > 0);
  if (isOwnWay) return [];
  const floats = survey.ofKind("keel").length > 0;
  const put = (place: Place, manoeuvres: Manoeuvres): Findings =>
    at(place, (drive) => {
      const figures: Figures = {};
      const warning = manoeuvres(drive, survey, figures) ?? breaking(drive.entrant);
      return { figures, warning };
    });
  switch (kind) {
    case "plane":
      return [put(floats && survey.runners.length === 0 ? "water" : "land", tryOnWings)];
    case "boat":
      return [put("water", tryOnWater)];
    case "sailboat":
      return [put("water", tryUnderSail)];
    case "submarine":
      return [put("water", tryUnderWater)];
    case "car":
    case "hovercraft":
    case "sledge": {
      const swims = survey.thrusts.some(({ inWater }) => inWater);
      const onLand = put("land", tryOnLand);
      return swims ? [onLand, put("water", tryOnWater)] : [onLand];
    }
    default:
      return [put("land", (drive, _, figures) => tryOnThrust(drive, survey, kind, figures))];
  }
}
