// Wiring for what flies and floats. Pitch +1 lifts the nose, roll +1 drops the right side, and steer +1 turns right.
import { rotate } from "../../../math/quat.js";
import { AIR_DENSITY, square } from "../../../math/scalar.js";
import { transformPoint } from "../../../math/transform.js";
import { cross, dot, normalize, scale, sub, UNIT, ZERO, type Vec3 } from "../../../math/vec3.js";
import { drivingSeatOf, linkBodies, type Assembly, type PlacedBehavior } from "../../assembly.js";
import { isLeftToMixer } from "../../controls.js";
import type { InputBinding } from "../../definition.js";

/** The arms, in metres, that a push along one of a block's axes has about each of the machine's. */
export function leverage(
  { pose }: PlacedBehavior,
  axis: Vec3,
  { centre, forward, right }: Assembly,
): Record<"pitch" | "roll" | "steer", number> {
  const moment = cross(sub(pose.position, centre), rotate(pose.rotation, axis));
  return { pitch: dot(moment, right), roll: dot(moment, forward), steer: -moment.y };
}

/** What an engine does at full power, as the machine was built. */
export interface Thrust {
  block: PlacedBehavior;
  /** N, in the machine's space. */
  force: Vec3;
  point: Vec3;
  inWater: boolean;
  /** The player has left its control alone. */
  mixed: boolean;
}

const numberOf = (value: unknown, otherwise = 0): number => (typeof value === "number" ? value : otherwise);

export function thrustsOf({ behaviors }: Pick<Assembly, "behaviors">): Thrust[] {
  return behaviors.flatMap((block): Thrust[] => {
    const { kind, props, controls = {}, input } = block.behavior;
    if (kind !== "thruster" && kind !== "propeller" && kind !== "jet" && kind !== "rotor") return [];
    const { localDirection = UNIT.z, localPoint = ZERO } = props as Record<string, Vec3 | undefined>;
    const newtons =
      kind === "rotor" ? 1000 * numberOf(props.thrust) : (numberOf(props.force) * numberOf(props.strength, 100)) / 100;
    const control = {
      thruster: controls.throttle,
      propeller: controls.power,
      jet: controls.power,
      rotor: controls.lift,
    }[kind];
    return [
      {
        block,
        force: scale(rotate(block.pose.rotation, kind === "rotor" ? UNIT.y : normalize(localDirection)), newtons),
        point: transformPoint(block.pose, localPoint),
        inWater: props.medium === "water",
        mixed: isLeftToMixer(control) && (!input || isPlainThrottle(input)),
      },
    ];
  });
}

export function isPlainThrottle({ action, scale = 1, invert }: InputBinding): boolean {
  return action === "throttle" && scale === 1 && !invert;
}

/** A propeller can run backward, so it counts whichever end leads. */
export function pointsAlong({ block, force }: Thrust, direction: Vec3): boolean {
  const along = dot(normalize(force), direction);
  return (block.behavior.kind === "propeller" ? Math.abs(along) : along) > 0.7;
}

export function pushesAhead(assembly: Assembly): boolean {
  return thrustsOf(assembly).some((thrust) => !thrust.inWater && pointsAlong(thrust, assembly.forward));
}

export function has({ behaviors }: Assembly, kind: string): boolean {
  return behaviors.some(({ behavior }) => behavior.kind === kind);
}

/** With nothing else to push it, a machine under rotors goes forward by dipping its nose. */
export function pitchMix(assembly: Assembly, weight: number): Record<string, number> {
  return { pitch: weight, throttle: has(assembly, "rotor") && !pushesAhead(assembly) ? -weight : 0 };
}

/** The wings that the machine carries along, and that no motor axle whirls round. */
export function fixedWingsOf(assembly: Assembly): PlacedBehavior[] {
  const wings = assembly.behaviors.filter(({ behavior }) => behavior.kind === "wing");
  if (wings.length === 0) return wings;
  const axles = new Set(assembly.behaviors.flatMap(({ behavior }) => (behavior.props.rolls ? [behavior.blockId] : [])));
  const pieceOf = linkBodies(
    assembly.bodies,
    [...assembly.joints.values()].filter(({ blockId }) => !axles.has(blockId)),
  );
  const main = pieceOf(drivingSeatOf(assembly.behaviors)?.behavior.bodyId ?? assembly.bodies[0].id);
  return wings.filter(({ behavior }) => pieceOf(behavior.bodyId) === main);
}

/** m² that a wing shows from above, by the square of how flat it lies. A fin shows none. */
export function liftingAreaOf({ behavior, pose }: PlacedBehavior): number {
  return numberOf(behavior.props.area) * square(rotate(pose.rotation, UNIT.y).y);
}

/** The lift coefficient just short of a stall. */
const MOST_LIFT = 1.2;

/** m/s, for a weight in newtons. */
export function stallSpeedOf(weight: number, wingArea: number, air = AIR_DENSITY): number {
  return Math.sqrt((2 * weight) / (air * wingArea * MOST_LIFT));
}
