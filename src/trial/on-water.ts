// The trial of a boat: float, pull away, and turn.
import { DEGREE, sum, WATER_DENSITY } from "../math/scalar.js";
import { transformPoint } from "../math/transform.js";
import { isOver, pushersOf, pushOffCentre, sideThatFell, thrustAt, topHeavy, topSpeedOf } from "./causes.js";
import { kilograms, kilometresAnHour, metres, type Figures, type Warning } from "./report.js";
import { enginesOf, idsOf, type Survey } from "./survey.js";
import { circleIn, lastGainIn, turnedIn, type TestDrive } from "./test-drive.js";

/** m/s that it must reach, and the most that it is said to. */
const [LEAST_SPEED, FASTEST] = [3, 60];
/** Radians that it must turn when it is steered, and may when it is not. */
const [LEAST_TURN, MOST_VEER] = [20 * DEGREE, 40 * DEGREE];

/** The first manoeuvre of all that goes on water. */
export function tryFloating(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  const { mass } = survey.facts;
  const carried = WATER_DENSITY * survey.volume;
  if (carried <= mass)
    return {
      code: "sinks",
      message: `It sinks: it weighs ${kilograms(mass)}, and the water holds up ${kilograms(carried)} of it. Add floats.`,
      blockIds: survey.blocksWithMost((own) => own),
    };
  drive.hold(2.5, {}, isOver);
  if (isOver(drive.now)) return capsizing(drive, survey, "at rest");
  figures.draught = Math.max(survey.weightHeight - drive.now.centre.y, 0);
  figures.spareBuoyancy = carried / mass - 1;
  return undefined;
}

export function tryOnWater(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  const unseaworthy = tryFloating(drive, survey, figures);
  if (unseaworthy) return unseaworthy;
  const { mass } = survey.facts;
  const pushers = pushersOf(survey);
  const weak = (message: string): Warning => ({ code: "too-little-power", message, blockIds: enginesOf(pushers) });
  const depths = pushers.map(({ point }) => -transformPoint(drive.now.pose, point).y);

  const run = drive.hold(5, { throttle: 1 }, isOver);
  if (isOver(drive.now)) return pushOffCentre(survey, "upright") ?? capsizing(drive, survey, "as it pulls away");
  if (Math.abs(turnedIn(run)) > MOST_VEER) return pushOffCentre(survey, "sideways") ?? lopsided(survey, turnedIn(run));
  if (drive.now.ahead < LEAST_SPEED) {
    if (pushers.length === 0) return weak("Nothing drives it. Put a water screw on its stern.");
    if (pushers.every(({ inWater }, i) => inWater && depths[i] < -0.1))
      return weak(`The screw is ${metres(Math.max(...depths))} above the water. Lower it.`);
    if (pushers.every(({ inWater, block }, i) => !inWater && block.behavior.kind === "propeller" && depths[i] > 0))
      return weak("The propeller is under water, where it cannot pull. Raise it, or use a water screw.");
    const slow = weak(
      `It reaches only ${kilometresAnHour(drive.now.speed)}: there is too little thrust for ${kilograms(mass)}. Add screws.`,
    );
    return drive.entrant.readings.some(({ eased }) => eased) ? (pushOffCentre(survey, "upright") ?? slow) : slow;
  }
  const gain = lastGainIn(run);
  figures.topSpeed = topSpeedOf((at) => thrustAt(survey, at, true), drive.now.speed, gain, FASTEST);

  const turn = drive.hold(4, { throttle: 1, steer: 1 }, isOver);
  if (isOver(drive.now)) return capsizing(drive, survey, "in a turn");
  if (turnedIn(turn) < LEAST_TURN)
    return {
      code: "no-steering",
      message: "It cannot steer. Add a water screw at the stern, or a rudder.",
      blockIds: enginesOf(pushers),
    };
  figures.turningCircle = circleIn(turn);
  return undefined;
}

export function capsizing({ now }: TestDrive, survey: Survey, when: string): Warning {
  const side = sideThatFell(now);
  const cure = side.endsWith("side") ? "Set the floats wider apart" : `Add floats at the ${side}`;
  return {
    code: "rolls-over",
    message: `It goes over on its ${side} ${when}: the weight is ${metres(survey.weightHeight)} above the keel. ${cure}, or build lower.`,
    blockIds: [...idsOf(survey.ofKind("keel")), ...topHeavy(survey)],
  };
}

function lopsided(survey: Survey, turned: number): Warning {
  const floats = survey.ofKind("keel");
  const ahead = sum(floats, ({ pose }) => survey.offsetOf(pose.position).ahead) / floats.length;
  const message =
    ahead > 0.25
      ? `It will not hold a course: the floats are ${metres(ahead)} ahead of the weight. Move them back.`
      : `It pulls to the ${turned > 0 ? "right" : "left"}. Make the two sides alike.`;
  return { code: "out-of-balance", message, blockIds: idsOf(floats) };
}
