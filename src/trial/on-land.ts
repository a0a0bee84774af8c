// The trial of a car or a sledge: pull away, turn hard both ways at speed, brake, and turn slowly.
import { DEGREE, EARTH_GRAVITY, sum } from "../math/scalar.js";
import { atan2 } from "../math/trig.js";
import {
  findTouching,
  isOver,
  pushersOf,
  pushOffCentre,
  scraping,
  sideThatFell,
  thrustAt,
  topHeavy,
  topSpeedOf,
} from "./causes.js";
import { kilograms, kilometresAnHour, metres, type Figures, type Warning } from "./report.js";
import { enginesOf, idsOf, numberOf, type Survey } from "./survey.js";
import { circleIn, lastGainIn, turnedIn, type Glance, type TestDrive } from "./test-drive.js";

/** m/s: 100 km/h. */
const HUNDRED = 100 / 3.6;
/** m/s. A machine that has not reached this in its run is too slow, unless its wheels are set to be. */
const LEAST_SPEED = 5;
/** m/s. Nothing on land is said to be faster. */
const FASTEST = 150;
/** Radians in the straight run, past which it veers. */
const MOST_VEER = 30 * DEGREE;
/** m across. A wider circle at walking pace is no steering to speak of. */
const WIDEST_CIRCLE = 80;
/** rad/s and m/s². A machine with less than both at speed has given up turning so as to stay upright. */
const [LEAST_TURN_RATE, LEAST_CORNERING] = [0.11, 4];
/** m/s of the slow turn. */
const SLOW = 3;
/** The share of the weight under which an axle has too little to grip with. */
const LIGHT_END = 0.2;

export function tryOnLand(drive: TestDrive, survey: Survey, figures: Figures): Warning | undefined {
  drive.hold(0.4, {}, isOver);
  const setSpeed = Math.max(0, ...survey.poweredWheels.map((wheel) => numberOf(wheel, "topSpeed")));
  const isPushed = pushersOf(survey).some(({ inWater }) => !inWater);
  const limit = isPushed || setSpeed === 0 ? FASTEST : setSpeed;
  const isDone = (now: Glance): boolean => isOver(now) || now.speed > Math.min(0.98 * limit, 1.3 * HUNDRED);
  const run = drive.hold(6, { throttle: 1 }, isDone);
  if (isOver(drive.now))
    return (isPushed ? pushOffCentre(survey, "upright") : undefined) ?? tipping(survey, drive.now, "as it pulls away");

  const { speed, ahead } = drive.now;
  const touching = findTouching(drive.entrant, survey);
  const dragged = survey.runners.length > 0 ? draggedBy(touching, survey, drive.now) : undefined;
  if (Math.abs(turnedIn(run)) > MOST_VEER)
    return pushOffCentre(survey, "sideways") ?? dragged ?? veering(survey, turnedIn(run));
  if (speed < Math.min(LEAST_SPEED, 0.6 * limit) || ahead < -speed / 2) return dragged ?? tooWeak(drive, survey);
  measureRun(run, survey, limit, figures);
  if (dragged && figures.topSpeed! < 0.5 * Math.min(limit, HUNDRED)) return dragged;

  let fastTurnRate = 0;
  for (const [seconds, steer] of [
    [1.5, 1],
    [2, -1],
  ]) {
    const turn = drive.hold(seconds, { throttle: 1, steer }, isOver);
    if (isOver(drive.now)) return tipping(survey, drive.now, `in a turn at ${kilometresAnHour(speed)}`);
    fastTurnRate = Math.max(fastTurnRate, Math.abs(turnedIn(turn.slice(-10))));
  }
  drive.hold(1, { brake: 1 }, isOver);
  if (isOver(drive.now)) return tipping(survey, drive.now, "as it brakes");

  drive.halt();
  const slowly = ({ speed: now }: Glance): Record<string, number> => ({
    steer: 1,
    throttle: limit < FASTEST ? Math.min(SLOW / limit, 1) : Number(now < SLOW),
  });
  const turn = drive.hold(2.2, slowly, isOver);
  if (isOver(drive.now)) return tipping(survey, drive.now, "in a slow turn");
  const circle = circleIn(turn);
  if (!(circle < WIDEST_CIRCLE) || turnedIn(turn) < 0) return dragged ?? unsteerable(survey, turnedIn(turn) < -0.1);
  figures.turningCircle = circle;
  const isHeldBack = fastTurnRate < LEAST_TURN_RATE && fastTurnRate * speed < LEAST_CORNERING;
  return isHeldBack ? (dragged ?? endHeavy(survey, speed) ?? tooTall(survey, speed)) : undefined;
}

function measureRun(run: Glance[], survey: Survey, limit: number, figures: Figures): void {
  const { speed, time } = run.at(-1)!;
  const power = (1000 * sum(survey.poweredWheels, (wheel) => numberOf(wheel, "power"))) / survey.facts.mass;
  const wheelsReach = Math.max(0, ...survey.poweredWheels.map((wheel) => numberOf(wheel, "topSpeed")));
  const pushAt = (at: number): number => (at < wheelsReach ? power / at : 0) + thrustAt(survey, at);
  const gain = lastGainIn(run);
  figures.topSpeed = speed > 0.97 * limit ? limit : topSpeedOf(pushAt, speed, gain, limit);

  const past = run.findIndex((glance) => glance.speed >= HUNDRED);
  if (past > 0) {
    const [before, after] = [run[past - 1], run[past]];
    figures.timeTo100 =
      before.time + ((after.time - before.time) * (HUNDRED - before.speed)) / (after.speed - before.speed);
  } else if (figures.topSpeed > 1.02 * HUNDRED && gain > 0) {
    // The gain is taken to fall in step with the speed that is left, and its mean over the rest of the way is used.
    const lastGain = (gain * (figures.topSpeed - HUNDRED)) / (figures.topSpeed - speed);
    const fades = figures.topSpeed < limit;
    figures.timeTo100 =
      time + (HUNDRED - speed) / (fades ? Math.sqrt(gain * lastGain) : gain * Math.sqrt(speed / HUNDRED));
  }

  // What it pulls away with on the level is what it has to set against a slope.
  const [from, to] = [run.find(({ speed: at }) => at > 1), run.find(({ speed: at }) => at > 4)];
  if (!from || !to || to === from) return;
  const sine = Math.min((to.speed - from.speed) / (to.time - from.time) / EARTH_GRAVITY, 0.75);
  figures.climb = atan2(sine, Math.sqrt(1 - sine * sine)) / DEGREE;
}

export function tipping(survey: Survey, now: Glance, when: string): Warning {
  const side = sideThatFell(now);
  const isSideways = side.endsWith("side");
  const places = survey.runners.map(({ pose }) => survey.offsetOf(pose.position)[isSideways ? "rightward" : "ahead"]);
  const base = places.length > 0 ? Math.max(...places) - Math.min(...places) : 0;
  const stance =
    base < 0.5 ? "with nothing to hold it up that way" : `on a base ${metres(base)} ${isSideways ? "wide" : "long"}`;
  const cure = isSideways ? "Set the wheels wider apart" : `Put wheels nearer the ${side}`;
  return {
    code: "rolls-over",
    message: `It falls on its ${side} ${when}: the weight is ${metres(survey.weightHeight)} up, ${stance}. ${cure}, or build lower.`,
    blockIds: [...idsOf(survey.runners), ...topHeavy(survey)],
  };
}

/** A machine whose wheels stand in one line has fallen onto what it drags. */
function draggedBy(touching: string[], survey: Survey, now: Glance): Warning | undefined {
  const across = survey.runners.map(({ pose }) => survey.offsetOf(pose.position).rightward);
  const isInLine = across.length > 1 && Math.max(...across) - Math.min(...across) < 0.5;
  if (touching.length === 0 || !isInLine || Math.abs(now.right.y) < 0.02) return scraping(touching);
  const message = "Its wheels are in one line, so it falls over and drags. Add wheels to the sides, or a gyroscope.";
  return { code: "rolls-over", message, blockIds: [...idsOf(survey.runners), ...touching] };
}

function endHeavy(survey: Survey, speed: number): Warning | undefined {
  const along = survey.runners.map(({ pose }) => survey.offsetOf(pose.position).ahead);
  const [front, rear] = [Math.max(...along), Math.min(...along)];
  if (!(Math.min(front, -rear) < LIGHT_END * (front - rear))) return undefined;
  const [heavy, light] = front < -rear ? ["front", "back"] : ["back", "front"];
  return {
    code: "out-of-balance",
    message: `At ${kilometresAnHour(speed)} it can hardly turn: nearly all its weight is on the ${heavy} wheels. Add weight at the ${light}.`,
    blockIds: idsOf(survey.runners),
  };
}

function tooTall(survey: Survey, speed: number): Warning {
  return {
    code: "rolls-over",
    message: `At ${kilometresAnHour(speed)} it can hardly turn without rolling over: the weight is ${metres(survey.weightHeight)} up. Set the wheels wider apart, or build lower.`,
    blockIds: [...idsOf(survey.runners), ...topHeavy(survey)],
  };
}

function veering(survey: Survey, turned: number): Warning {
  const driven = survey.poweredWheels.length > 0 ? idsOf(survey.poweredWheels) : enginesOf(survey.thrusts);
  return {
    code: "thrust-off-centre",
    message: `It pulls to the ${turned > 0 ? "right" : "left"}, as one side drives harder. Make the two sides alike.`,
    blockIds: driven,
  };
}

function tooWeak({ entrant, now }: TestDrive, survey: Survey): Warning {
  const { poweredWheels, runners, facts } = survey;
  const pushers = pushersOf(survey).filter(({ inWater }) => !inWater);
  const warn = (message: string, blockIds: string[]): Warning => ({ code: "too-little-power", message, blockIds });
  if (now.ahead < -1)
    return warn("It goes backward. Turn the seat or the engines round.", [
      facts.plan.mounts[facts.seat].blockId,
      ...enginesOf(survey.thrusts),
    ]);
  if (poweredWheels.length === 0 && pushers.length === 0)
    return warn("Nothing drives it forward. Use powered wheels, or add an engine that points ahead.", [
      ...idsOf(runners),
      ...enginesOf(survey.thrusts),
    ]);
  const bears = poweredWheels.filter(
    ({ behavior }) => entrant.readings[facts.plan.behaviors.indexOf(behavior)].press > 0,
  );
  if (poweredWheels.length > 0 && bears.length === 0)
    return warn("The powered wheels do not reach the ground. Lower them, or use larger ones.", idsOf(poweredWheels));
  const across = survey.ofKind("wheel").filter((wheel) => numberOf(wheel, "spin") === 0);
  if (across.length > 0)
    return warn("Wheels point across the way that it faces. Put them on its sides.", idsOf(across));
  const cure =
    runners.length === 0
      ? "Put it on wheels or skis"
      : poweredWheels.length > 0
        ? "Add powered wheels or raise their power"
        : "Add engines";
  return warn(
    `It reaches only ${kilometresAnHour(now.speed)}: there is too little power for ${kilograms(facts.mass)}. ${cure}.`,
    [...idsOf(poweredWheels), ...enginesOf(pushers)],
  );
}

function unsteerable(survey: Survey, isReversed: boolean): Warning {
  const message = isReversed
    ? "It steers the wrong way. Reverse the steering control, or leave it as it came."
    : survey.runners.length > 0
      ? "It cannot steer. Put steering wheels at one end, or powered wheels on both sides."
      : "It cannot steer. Put it on steering wheels or skis.";
  return { code: "no-steering", message, blockIds: idsOf(survey.runners) };
}
