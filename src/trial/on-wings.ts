// The trial of a plane: take off, climb, let go of the stick, and turn.
import { fixedWingsOf, leverage, liftingAreaOf, stallSpeedOf } from "../machine/wiring/shared/flight.js";
import { DEGREE, square } from "../math/scalar.js";
import { UNIT } from "../math/vec3.js";
import {
  findTouching,
  isOver,
  NOTICEABLE,
  pushersOf,
  pushOffCentre,
  scraping,
  thrustAt,
  topSpeedOf,
} from "./causes.js";
import { tipping } from "./on-land.js";
import { kilograms, kilometresAnHour, metres, type Figures, type Warning } from "./report.js";
import { enginesOf, idsOf, middleOf, type Survey } from "./survey.js";
import { lastGainIn, turnedIn, type Glance, type TestDrive } from "./test-drive.js";

/** s that it is given to leave the ground, so long as it goes on gaining speed. */
const LONGEST_RUN = 25;
/** m above where it stood, at which it is flying. */
const AIRBORNE = 3;
/** Radians that it must turn in the time that it is given. */
const LEAST_TURN = 12 * DEGREE;
/** The sines of a bank that will bring it round too, and of one that leaves no doubt. */
const [LEAST_BANK, FULL_BANK] = [0.3, 0.5];
/** m/s. Nothing in the air is said to be faster. */
const FASTEST = 250;

export function tryOnWings(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  const stall = stallSpeedOf(survey.weight, survey.craft.wingArea);
  if (pushersOf(survey).length === 0)
    return {
      code: "too-little-power",
      message: "Nothing pushes it through the air. Add a propeller or a thruster that points ahead.",
      blockIds: enginesOf(survey.thrusts),
    };
  drive.hold(0.4, {}, isOver);
  const ground = drive.now.centre.y;
  const heightOf = ({ centre }: Glance): number => centre.y - ground;
  const takingOff = ({ speed }: Glance): Record<string, number> => ({ throttle: 1, pitch: Number(speed > stall) });
  const run: Glance[] = [];
  for (let second = 0; second < LONGEST_RUN && heightOf(drive.now) < AIRBORNE && !isOver(drive.now); second++) {
    const stretch = drive.hold(1, takingOff, (now) => heightOf(now) >= AIRBORNE || isOver(now));
    run.push(...stretch);
    if (second >= 3 && heightOf(drive.now) < AIRBORNE / 6 && lastGainIn(stretch) < 0.1) break;
  }
  const { speed } = drive.now;
  if (speed < stall && isOver(drive.now))
    return pushOffCentre(survey, "upright") ?? tipping(survey, drive.now, "as it pulls away");
  if (Math.abs(turnedIn(run)) > 45 * DEGREE) return pushOffCentre(survey, "sideways") ?? uncontrolled(survey);
  if (isOver(drive.now)) return uncontrolled(survey);
  if (heightOf(drive.now) < AIRBORNE) return grounded(drive, survey, stall);
  const liftOff = run.findLast((glance) => heightOf(glance) < AIRBORNE / 6) ?? drive.now;

  const isLost = (now: Glance): boolean => heightOf(now) < AIRBORNE / 6 || now.up.y < 0.35;
  const climb = drive.hold(2, { throttle: 1, pitch: 1 }, isLost);
  const level = isLost(drive.now) ? [] : drive.hold(3, { throttle: 1 }, isLost);
  if (isLost(drive.now) || heightOf(drive.now) < heightOf(climb.at(-1)!) - AIRBORNE) return uncontrolled(survey);
  const turn = drive.hold(3, { throttle: 1, steer: 1 }, (now) => isLost(now) || now.right.y < -FULL_BANK);
  if (isLost(drive.now)) return uncontrolled(survey);
  figures.takeOffSpeed = liftOff.speed;
  figures.climbRate = Math.max(...climb.map(({ velocity }) => velocity.y));
  const cruise = level.at(-1)!;
  const gain = lastGainIn(level) + (survey.weight / survey.facts.mass) * (cruise.velocity.y / cruise.speed);
  figures.topSpeed = topSpeedOf((at) => thrustAt(survey, at), cruise.speed, gain, FASTEST);
  figures.spareLift = square(figures.topSpeed / stall) - 1;
  if (!hasSurfaceFor(survey, "pitch")) return noPitch(survey);
  const banks = turn.some(({ right }) => right.y < -LEAST_BANK);
  return !banks && turnedIn(turn) < LEAST_TURN ? noRoll(survey) : undefined;
}

function hasSurfaceFor(survey: Survey, motion: "pitch" | "roll"): boolean {
  const surfaces = survey.ofKind("wing").filter(({ behavior }) => behavior.controls?.deflect);
  return (
    survey.ofKind("gyroscope").length > 0 ||
    surfaces.some((surface) => Math.abs(leverage(surface, UNIT.y, survey.assembly)[motion]) > 2 * NOTICEABLE)
  );
}

function noPitch(survey: Survey): Warning {
  const message = "Nothing can raise or lower its nose. Put flat control surfaces on the tail.";
  const wings = fixedWingsOf(survey.assembly);
  const rearmost = Math.min(...wings.map(({ pose }) => survey.offsetOf(pose.position).ahead));
  const tail = wings.filter(({ pose }) => survey.offsetOf(pose.position).ahead < rearmost + NOTICEABLE);
  return { code: "no-pitch-control", message, blockIds: idsOf(tail) };
}

function noRoll(survey: Survey): Warning {
  const message = "It can hardly bank to turn. Put control surfaces on the tips of the wings.";
  return { code: "no-steering", message, blockIds: idsOf(fixedWingsOf(survey.assembly)) };
}

/** `least` is the offset in metres that is worth blaming. */
function imbalance(survey: Survey, way: "ahead" | "behind" | "aside", least: number): Warning | undefined {
  const wings = fixedWingsOf(survey.assembly).filter((wing) => liftingAreaOf(wing) > 0.1);
  const { ahead, rightward } = survey.offsetOf(middleOf(wings, ({ pose }) => pose.position, liftingAreaOf)!);
  const offset = { ahead, behind: -ahead, aside: Math.abs(rightward) }[way];
  if (offset < least) return undefined;
  const words = {
    ahead: "ahead of the weight. Move the wings back.",
    behind: "behind the weight. Move the wings forward.",
    aside: `${rightward > 0 ? "right" : "left"} of the weight. Make the two sides alike.`,
  };
  return { code: "out-of-balance", message: `Lift is ${metres(offset)} ${words[way]}`, blockIds: idsOf(wings) };
}

function grounded(drive: TestDrive, survey: Survey, stall: number): Warning {
  const { speed } = drive.now;
  const wings = idsOf(fixedWingsOf(survey.assembly));
  const dragged = survey.runners.length > 0 ? scraping(findTouching(drive.entrant, survey)) : undefined;
  const tooSlow: Warning = {
    code: "too-little-lift",
    message: `Its wings need ${kilometresAnHour(1.2 * stall)} to lift ${kilograms(survey.facts.mass)}, and it reaches ${kilometresAnHour(speed)}. ${
      survey.runners.length > 0 || drive.place === "water" ? "Add wings or engines" : "Put it on wheels"
    }.`,
    blockIds: [...wings, ...enginesOf(pushersOf(survey))],
  };
  if (speed < 1.2 * stall) return (speed < 0.5 * stall ? dragged : undefined) ?? tooSlow;
  if (!hasSurfaceFor(survey, "pitch")) return noPitch(survey);
  const rearmost = Math.min(...survey.runners.map(({ pose }) => survey.offsetOf(pose.position).ahead));
  const rear = survey.runners.filter(({ pose }) => survey.offsetOf(pose.position).ahead < rearmost + NOTICEABLE);
  const pinned: Warning = {
    code: "no-pitch-control",
    message:
      rear.length > 0 && rearmost < -1
        ? `It cannot raise its nose: the rear wheels are ${metres(rearmost)} behind the weight. Move them forward, or add control surfaces further back.`
        : "It cannot raise its nose. Add control surfaces, far behind the weight.",
    blockIds: rearmost < -1 ? idsOf(rear) : wings,
  };
  return imbalance(survey, "behind", 1) ?? pushOffCentre(survey, "upright") ?? dragged ?? pinned;
}

function uncontrolled(survey: Survey): Warning {
  const weak: Warning = {
    code: "too-little-lift",
    message: "It leaves the ground and cannot stay up. Add wings or engines, or take weight off.",
    blockIds: [...idsOf(fixedWingsOf(survey.assembly)), ...enginesOf(pushersOf(survey))],
  };
  const fins = fixedWingsOf(survey.assembly).filter(
    (wing) => Math.abs(leverage(wing, UNIT.y, survey.assembly).steer) > 1,
  );
  const noFin: Warning = {
    code: "out-of-balance",
    message: "Nothing keeps its nose into the wind. Put an upright fin on the tail.",
    blockIds: [],
  };
  return (
    imbalance(survey, "ahead", NOTICEABLE) ??
    imbalance(survey, "aside", NOTICEABLE) ??
    (hasSurfaceFor(survey, "pitch") ? undefined : noPitch(survey)) ??
    pushOffCentre(survey, "sideways") ??
    (hasSurfaceFor(survey, "roll") ? undefined : noRoll(survey)) ??
    (fins.length === 0 ? noFin : undefined) ??
    imbalance(survey, "behind", 1) ??
    pushOffCentre(survey, "upright") ??
    weak
  );
}
