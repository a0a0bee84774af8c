// The trial of a sailing boat: float, reach across the wind, and beat up into it.
import { clamp, DEGREE } from "../math/scalar.js";
import { cos, sin } from "../math/trig.js";
import { addScaled, cross, dot, normalize, scale, UNIT, type Vec3 } from "../math/vec3.js";
import { WIND } from "../sim/wind.js";
import { isOver } from "./causes.js";
import { capsizing, tryFloating } from "./on-water.js";
import { kilograms, kilometresAnHour, type Figures, type Warning } from "./report.js";
import { idsOf, type Survey } from "./survey.js";
import type { Actions, Glance, TestDrive } from "./test-drive.js";

const UPWIND = normalize(scale(WIND, -1));
/** Radians off the wind that it beats at. */
const CLOSE_HAULED = 50 * DEGREE;
/** m/s that it must reach across the wind, and gain against it. */
const [LEAST_SPEED, LEAST_GAIN] = [1.5, 0.3];
/** The cosine of how far off its course it may be, 25°. */
const ON_COURSE = 0.9;

const steering =
  (course: Vec3) =>
  ({ right }: Glance): Actions => ({ throttle: 1, steer: clamp(3 * dot(course, right), -1, 1) });

export function tryUnderSail(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  const unseaworthy = tryFloating(drive, survey, figures);
  if (unseaworthy) return unseaworthy;
  const blockIds = idsOf(survey.ofKind("sail"));
  const foils = survey.ofKind("hangingFoil");
  const unsteered: Warning = {
    code: "no-steering",
    message: "It cannot hold a course. Hang a rudder from the stern, and put the keel under the sail.",
    blockIds,
  };
  const abeam = cross(UPWIND, UNIT.y);
  const reach = scale(abeam, dot(abeam, drive.now.nose) < 0 ? -1 : 1);
  const run = drive.hold(10, steering(reach), isOver);
  if (isOver(drive.now)) return capsizing(drive, survey, "as the sail fills");
  if (dot(drive.now.nose, reach) < ON_COURSE) return unsteered;
  if (drive.now.ahead < LEAST_SPEED)
    return {
      code: "too-little-power",
      message: `It reaches only ${kilometresAnHour(drive.now.speed)} with ${kilograms(survey.facts.mass)}. Add sail, or widen it so that it can carry what it has.`,
      blockIds,
    };
  figures.topSpeed = Math.max(...run.map(({ speed }) => speed));

  const beat = addScaled(scale(UPWIND, cos(CLOSE_HAULED)), reach, sin(CLOSE_HAULED));
  drive.hold(10, steering(beat), isOver);
  if (isOver(drive.now)) return capsizing(drive, survey, "close to the wind");
  if (dot(drive.now.nose, beat) < ON_COURSE) return unsteered;
  const gain = dot(drive.now.velocity, UPWIND);
  if (gain < LEAST_GAIN)
    return {
      code: "no-keel",
      message: "It slides sideways, and gains nothing upwind. Put a keel under the sail.",
      blockIds: [...blockIds, ...idsOf(foils)],
    };
  figures.upwindSpeed = gain;
  return undefined;
}
