// The trial of what rises straight up, on rotors, propellers, thrusters or balloons: climb, let go, go forward and turn.
import { pointsAlong } from "../machine/wiring/shared/flight.js";
import { DEGREE, EARTH_GRAVITY, sum } from "../math/scalar.js";
import { UNIT, type Vec3 } from "../math/vec3.js";
import { liftOffCentre, pushOffCentre } from "./causes.js";
import { kilograms, type Figures, type MachineKind, type Warning } from "./report.js";
import { idsOf, middleOf, numberOf, type Survey } from "./survey.js";
import { turnedIn, type Glance, type TestDrive } from "./test-drive.js";

/** m that it must rise in its climb. */
const LEAST_RISE = 2;
/** The cosine of a tilt, 50°, past which it is out of control. */
const LEVEL = 0.64;
/** m/s that it may drift or sink at with hands off. */
const MOST_DRIFT = 4;
/** Radians that it must turn when it is steered, and may turn when it is not. */
const [LEAST_TURN, MOST_SPIN] = [10 * DEGREE, 90 * DEGREE];
/** What a balloon holds up at full heat, over what it does with none. */
const FULL_HEAT = 1.6;

interface Lifter {
  id: string;
  point: Vec3;
  /** N at most. */
  lift: number;
}

const isTilted = ({ up }: Glance): boolean => up.y < LEVEL;

export function liftersOf(survey: Survey): Lifter[] {
  const engines = survey.thrusts.filter((thrust) => !thrust.inWater && pointsAlong(thrust, UNIT.y));
  return [
    ...engines.map(({ block, point, force }) => ({ id: block.behavior.blockId, point, lift: Math.abs(force.y) })),
    ...survey.ofKind("balloon").map((balloon) => ({
      id: balloon.behavior.blockId,
      point: balloon.pose.position,
      lift: FULL_HEAT * EARTH_GRAVITY * numberOf(balloon, "capacity"),
    })),
    ...survey.ofKind("envelope").map((envelope) => ({
      id: envelope.behavior.blockId,
      point: envelope.pose.position,
      lift: EARTH_GRAVITY * numberOf(envelope, "capacity"),
    })),
  ];
}

export function tryOnThrust(
  drive: TestDrive,
  survey: Survey,
  kind: MachineKind,
  figures: Figures,
): Warning | undefined {
  const lifters = liftersOf(survey);
  const blockIds = lifters.map(({ id }) => id);
  const lift = sum(lifters, (lifter) => lifter.lift);
  const what =
    { airship: survey.craft.style === "airship" ? "envelope" : "balloons", rocket: "engine" }[kind as string] ??
    (lifters.length > 1 ? "engines" : survey.ofKind("rotor").length > 0 ? "rotor" : "engine");
  const tooHeavy: Warning = {
    code: "too-little-lift",
    message: `It weighs ${kilograms(survey.facts.mass)}, and can lift ${kilograms(lift / EARTH_GRAVITY)}. Add lift, or take weight off.`,
    blockIds,
  };
  if (lift < survey.weight) return tooHeavy;
  const unsteady: Warning = {
    code: "rolls-over",
    message: "It cannot hold itself level. Add a gyroscope, or spread the lift wider.",
    blockIds,
  };
  const offCentre = liftOffCentre(
    survey,
    {
      at: middleOf(
        lifters,
        ({ point }) => point,
        (lifter) => lifter.lift,
      )!,
      blockIds,
    },
    what,
  );

  const ground = drive.now.centre.y;
  // Thrusters that no assist works answer to the throttle alone.
  const onThrottle = survey.craft.liftsOnThrottle ? !survey.facts.seated : kind === "rocket";
  const climb = drive.hold(kind === "airship" ? 5 : 3.5, onThrottle ? { throttle: 1 } : { lift: 1 }, isTilted);
  if (isTilted(drive.now)) return offCentre ?? unsteady;
  if (drive.now.centre.y - ground < LEAST_RISE) return lift < 1.25 * survey.weight ? tooHeavy : (offCentre ?? tooHeavy);
  figures.spareLift = lift / survey.weight - 1;
  figures.climbRate = Math.max(...climb.map(({ velocity }) => velocity.y));
  if (onThrottle) return undefined;

  const rest = drive.hold(2.5, {}, isTilted);
  const { speed, velocity } = drive.now;
  if (isTilted(drive.now) || speed > MOST_DRIFT || velocity.y < -MOST_DRIFT) return offCentre ?? unsteady;
  if (Math.abs(turnedIn([...climb, ...rest])) > MOST_SPIN)
    return pushOffCentre(survey, "sideways") ?? offCentre ?? unsteady;
  const { pushesAhead, buoyant } = survey.craft;
  drive.hold(2.5, pushesAhead ? { throttle: 1 } : { pitch: -1 }, isTilted);
  if (isTilted(drive.now)) return (pushesAhead ? pushOffCentre(survey, "upright") : undefined) ?? offCentre ?? unsteady;
  // A balloon with no engine goes up and down, and that is all that it is for.
  if (buoyant && !pushesAhead) return undefined;
  if (drive.now.ahead < 1)
    return (
      offCentre ?? {
        code: "no-pitch-control",
        message: "It cannot lean to go forward. Add a gyroscope, or a propeller that points ahead.",
        blockIds,
      }
    );
  const turn = drive.hold(2.5, { steer: 1, throttle: Number(pushesAhead) }, isTilted);
  if (isTilted(drive.now)) return offCentre ?? unsteady;
  if (turnedIn(turn) >= LEAST_TURN) return undefined;
  return {
    code: "no-steering",
    message: "It cannot turn. Add a gyroscope, or a propeller that points sideways on the tail.",
    blockIds: idsOf(survey.ofKind("propeller", "rotor", "thruster", "jet")),
  };
}
