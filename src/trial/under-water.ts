// The trial of a submarine: float, dive, go ahead, turn, and come up.
import { DEGREE, sum, WATER_DENSITY } from "../math/scalar.js";
import { isOver, pushersOf, pushOffCentre, thrustAt, topHeavy, topSpeedOf } from "./causes.js";
import { tryFloating } from "./on-water.js";
import { kilograms, type Figures, type Warning } from "./report.js";
import { enginesOf, idsOf, numberOf, type Survey } from "./survey.js";
import { circleIn, lastGainIn, turnedIn, type Glance, type TestDrive } from "./test-drive.js";

/** m that it must dive to, and the s that it is given for that and to come up. */
const [DEPTH, PATIENCE] = [4, 20];
/** m/s that it must reach, and the most that it is said to. */
const [LEAST_SPEED, FASTEST] = [1, 30];
const LEAST_TURN = 15 * DEGREE;

export function tryUnderWater(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  const tanks = survey.ofKind("diveTank");
  const afloat = tryFloating(drive, survey, figures);
  if (afloat?.code === "sinks") return { ...afloat, message: afloat.message.replace("Add floats", "Take ballast off") };
  const overturned: Warning = {
    code: "rolls-over",
    message: "It does not stay level. Put iron ballast low down, under the middle, and light blocks on top.",
    blockIds: topHeavy(survey),
  };
  if (afloat) return overturned;

  const surface = drive.now.centre.y;
  const isDown = ({ centre }: Glance): boolean => centre.y < surface - DEPTH;
  const spare = WATER_DENSITY * survey.volume - survey.facts.mass - sum(tanks, (tank) => numberOf(tank, "capacity"));
  const dive = spare < 0 ? drive.hold(PATIENCE, { lift: -1 }, (now) => isDown(now) || isOver(now)) : [];
  if (isOver(drive.now)) return overturned;
  if (!isDown(drive.now)) {
    const cause =
      spare < 0
        ? "It hardly sinks with its tanks full"
        : `It cannot dive: with its tanks full it is ${kilograms(spare)} too light`;
    return { code: "cannot-dive", message: `${cause}. Add iron ballast, or another tank.`, blockIds: idsOf(tanks) };
  }
  figures.diveRate = Math.max(...dive.map(({ velocity }) => -velocity.y));

  const blockIds = enginesOf(pushersOf(survey));
  const run = drive.hold(6, { throttle: 1 }, isOver);
  if (isOver(drive.now)) return pushOffCentre(survey, "upright") ?? overturned;
  if (drive.now.ahead < LEAST_SPEED)
    return {
      code: "too-little-power",
      message: `Too little drives its ${kilograms(survey.facts.mass)}. Put screws on its tail.`,
      blockIds,
    };
  figures.topSpeed = topSpeedOf((at) => thrustAt(survey, at, true), drive.now.speed, lastGainIn(run), FASTEST);
  const turn = drive.hold(4, { throttle: 1, steer: 1 }, isOver);
  if (isOver(drive.now)) return overturned;
  if (turnedIn(turn) < LEAST_TURN)
    return { code: "no-steering", message: "It cannot steer. Put a rudder on its tail.", blockIds };
  figures.turningCircle = circleIn(turn);

  const from = drive.now.centre.y;
  const hasRisen = ({ centre }: Glance): boolean => centre.y > Math.min(from + DEPTH / 2, surface - 1);
  drive.hold(PATIENCE, { lift: 1 }, hasRisen);
  if (hasRisen(drive.now)) return undefined;
  return {
    code: "sinks",
    message: "It hardly rises with its tanks blown. Take ballast off.",
    blockIds: survey.blocksWithMost((own) => own),
  };
}
