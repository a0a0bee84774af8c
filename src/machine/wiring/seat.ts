import * as v from "valibot";
import { directionSchema, nonNegative, positive } from "../../checks/validate.js";
import { EARTH_GRAVITY, sum } from "../../math/scalar.js";
import { dot, length, reject, sub, UNIT } from "../../math/vec3.js";
import { drivingSeatOf, type Assembly } from "../assembly.js";
import type { Wiring } from "../wire.js";
import { fixedWingsOf, has, liftingAreaOf, pointsAlong, pushesAhead, thrustsOf } from "./shared/flight.js";

/** What the assist knows of a machine as it was built. Only the seat that drives is told. */
export const craftSchema = v.object({
  /** How it holds itself up: on thrust, on wings, on the ground, the water or balloons, or by dive tanks or envelopes. */
  style: v.picklist(["hover", "plane", "surface", "dive", "airship"]),
  forward: directionSchema,
  /** m² */
  wingArea: nonNegative,
  /** m from its middle to the furthest wing. */
  halfSpan: positive,
  /** Degrees, at most, when hovering. */
  lean: nonNegative,
  pushesAhead: v.boolean(),
  /** It hovers on thrusters, whose usual key is the throttle. */
  liftsOnThrottle: v.boolean(),
  /** Those stand close together, as a rocket's do, and not spread out under a platform. */
  isRocket: v.boolean(),
  buoyant: v.boolean(),
  /** These are left out where false: a replay's hash covers the craft, and older ones have neither. */
  sails: v.optional(v.boolean()),
  jets: v.optional(v.boolean()),
});

export type Craft = v.InferOutput<typeof craftSchema>;

/** m² and kg/m². Wings that are smaller, or more heavily loaded, are a car's or a boat's trimmings. */
const [LEAST_WING_AREA, MOST_WING_LOADING] = [4, 400];
/** m from the weight. */
const ROCKET_RADIUS = 1.2;
/** Degrees, where no gyroscope says otherwise. */
const USUAL_LEAN = 25;

export function describeCraft(assembly: Assembly): Craft {
  const ofKind = (kind: string): Assembly["behaviors"] =>
    assembly.behaviors.filter(({ behavior }) => behavior.kind === kind);
  const lifters = thrustsOf(assembly).filter((each) => each.mixed && !each.inWater && pointsAlong(each, UNIT.y));
  const thrusters = lifters.filter(({ block }) => block.behavior.kind === "thruster");
  const gyroscope = ofKind("gyroscope").find(({ behavior }) => behavior.props.levels);
  const wings = fixedWingsOf(assembly);
  const wingArea = sum(wings, liftingAreaOf);
  const pushes = pushesAhead(assembly);
  const winged = wingArea >= LEAST_WING_AREA && assembly.mass / wingArea < MOST_WING_LOADING;
  const driven =
    has(assembly, "sail") ||
    ofKind("wheel").some(({ behavior }) => behavior.props.power) ||
    thrustsOf(assembly).some(({ inWater }) => inWater);
  const byBuoyancy = has(assembly, "diveTank") ? "dive" : has(assembly, "envelope") ? "airship" : undefined;
  const buoyant = has(assembly, "balloon") || has(assembly, "envelope");

  // One thruster by itself does as it is told.
  const isBare = lifters.length === 1 && thrusters.length === 1 && !gyroscope;
  const lift = sum(lifters, ({ force }) => Math.abs(force.y));
  const hasOtherMeans = driven || (winged && pushes);
  const hovers = lifters.length > 0 && !isBare && (lift > EARTH_GRAVITY * assembly.mass || buoyant || !hasOtherMeans);
  const liftsOnThrottle = hovers && thrusters.length === lifters.length;
  return {
    style: byBuoyancy ?? (hovers ? "hover" : winged && !buoyant && (pushes || !driven) ? "plane" : "surface"),
    forward: assembly.forward,
    wingArea,
    halfSpan: Math.max(
      1,
      ...wings.map(({ pose }) => Math.abs(dot(sub(pose.position, assembly.centre), assembly.right))),
    ),
    lean: Number(gyroscope?.behavior.props.lean ?? USUAL_LEAN),
    pushesAhead: pushes,
    liftsOnThrottle,
    isRocket:
      liftsOnThrottle &&
      thrusters.every(({ point }) => length(reject(sub(point, assembly.centre), UNIT.y)) < ROCKET_RADIUS),
    buoyant,
    ...(has(assembly, "sail") && { sails: true }),
    ...(has(assembly, "jet") && { jets: true }),
  };
}

/** The actions that the assist answers to, whichever blocks it then uses. */
const ANSWERS: Record<Craft["style"], string[]> = {
  hover: ["throttle", "steer", "pitch", "roll", "lift"],
  plane: [],
  surface: [],
  dive: [],
  airship: [],
};

const wireSeats: Wiring = (seats, assembly, diagnostics) => {
  const seat = drivingSeatOf(seats)!;
  const { behavior } = seat;
  if (seats.length > 1 && behavior.props.driver !== true)
    diagnostics.push({
      level: "warning",
      code: "several-seats",
      message: `There are ${seats.length} seats, and the first drives. To choose, select a seat and tick "Drives".`,
      blockIds: [behavior.blockId],
    });
  const craft = describeCraft(assembly);
  behavior.props.craft = craft;
  const answers = ANSWERS[craft.style].map((action) => [action, { mix: { [action]: 1 } }]);
  if (behavior.props.assist !== false) behavior.controls = { ...behavior.controls, ...Object.fromEntries(answers) };
};

export default wireSeats;
