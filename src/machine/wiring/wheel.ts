import * as v from "valibot";
import { nonNegative, parse, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, square, sum } from "../../math/scalar.js";
import { add, addScaled, cross, dot, normalize, reject, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../assembly.js";
import { jointIdOf, type PartRef } from "../plan.js";
import type { Wiring } from "../wire.js";
import { shareLoad } from "./shared/load.js";

/** A wheel's axle is its block's unnamed joint, along block X. A steering wheel also has a joint named "steer". */
export const wheelSchema = v.object({
  radius: positive,
  /** kW. A free wheel has none. */
  power: v.optional(nonNegative, 0),
  /** m/s at the tread. */
  topSpeed: v.optional(positive, 30),
});

/** What all wheels of one machine share. Accelerations are in m/s² on Earth, and keep the machine on its wheels. */
export interface Handling {
  chassis: PartRef;
  forward: Vec3;
  /** The most that the machine may gain speed forward, or lose it in reverse. */
  pull: number;
  /** The most that it may lose speed forward, or gain it in reverse. */
  stop: number;
  cornering: number;
  /** 1/m: the tightest turn. */
  curvature: number;
  /** How much faster than a free turn the two sides must differ to drag fixed axles round; 0 when none drags. */
  skid: number;
  steered: boolean;
}

/** What wiring adds to a wheel's props, as `drive`. */
export interface WheelDrive {
  handling: Handling;
  /** ±1: the way that the axle turns to roll forward. 0 for a wheel that points sideways. */
  spin: number;
  /** kg resting on the wheel. */
  load: number;
  /** kg that its motor must move, and that its brake must stop: going forward, and in reverse. */
  haul: [number, number];
  halt: [number, number];
  /** m from the point that the machine turns about. */
  ahead: number;
  rightward: number;
}

/** m/s², before the limits of tipping over. They stay within the grip of a tyre on grass. */
const PULL = 7;
const STOP = 9.5;
const CORNERING = 10.5;
/** The share of the acceleration that would lift a wheel which is allowed. */
const TIP_MARGIN = 0.7;
/** The tangent of the steering lock, 33°. */
const LOCK = 0.65;
/** m. A wheel whose tread is this far above the lowest one is a spare, and carries nothing. */
const GROUND_REACH = 0.6;

interface Wheel extends PlacedBehavior, v.InferOutput<typeof wheelSchema> {
  spin: number;
  steers: boolean;
  hub: Vec3;
  /** m from the centre of mass. */
  ahead: number;
  rightward: number;
}

const wireWheels: Wiring = (blocks, assembly, diagnostics) => {
  const wheels = blocks.flatMap((block) => surveyWheel(block, assembly) ?? []);
  if (wheels.length === 0) return;
  const rolling = wheels.filter((wheel) => wheel.spin !== 0);
  if (rolling.length === 0) {
    const message = "The wheels do not point the way the machine faces. Turn the seat, or put them on its sides.";
    diagnostics.push({
      level: "warning",
      code: "sideways-wheels",
      message,
      blockIds: wheels.map((w) => w.behavior.blockId),
    });
  }
  const ground = Math.min(...wheels.map((wheel) => wheel.hub.y - wheel.radius));
  const low = rolling.filter((wheel) => wheel.hub.y - wheel.radius < ground + GROUND_REACH);
  const grounded = low.length > 0 ? low : wheels;
  const height = assembly.centre.y - ground;
  const { handling, pivot } = planHandling(grounded, assembly, height);
  // Speeding up moves weight back, and braking moves it forward, as if the centre of mass had moved by h·a/g.
  const [restingLoad, pullingLoad, stoppingLoad] = [0, -handling.pull, handling.stop].map((acceleration) => {
    const centre = addScaled(assembly.centre, assembly.forward, (height * acceleration) / EARTH_GRAVITY);
    const loads = shareLoad(
      grounded.map((wheel) => wheel.hub),
      { ...assembly, centre },
    );
    return (wheel: Wheel): number => loads[grounded.indexOf(wheel)] ?? assembly.mass / wheels.length;
  });
  const haulOf = (wheel: Wheel, loadOf: (wheel: Wheel) => number): number =>
    (assembly.mass * loadOf(wheel)) / (sum(grounded, (each) => (each.power > 0 ? loadOf(each) : 0)) || assembly.mass);

  for (const wheel of wheels) {
    const drive: WheelDrive = {
      handling,
      spin: wheel.spin,
      load: restingLoad(wheel),
      haul: [haulOf(wheel, pullingLoad), haulOf(wheel, stoppingLoad)],
      halt: [stoppingLoad(wheel), pullingLoad(wheel)],
      ahead: wheel.ahead - pivot.ahead,
      rightward: wheel.rightward - pivot.rightward,
    };
    wheel.behavior.props.drive = drive;
  }
};

function surveyWheel(block: PlacedBehavior, assembly: Assembly): Wheel | undefined {
  const { blockId, props } = block.behavior;
  const axle = assembly.joints.get(jointIdOf(blockId));
  if (!axle) return undefined;
  const direction = rotate(block.pose.rotation, UNIT.x);
  const alignment = dot(direction, cross(UNIT.y, assembly.forward));
  const kingpin = assembly.joints.get(jointIdOf(blockId, "steer"));
  // However the block was turned about its axle, the wheel steers about the vertical.
  if (kingpin && Math.abs(direction.y) < 0.9)
    kingpin.localAxisA = kingpin.localAxisB = normalize(reject(UNIT.y, direction));
  const hub = add(assembly.bodies.find(({ id }) => id === axle.bodyBId)!.origin.position, axle.localAnchorB);
  const offset = sub(hub, assembly.centre);
  return {
    ...block,
    ...parse(wheelSchema, props, `Wheel "${blockId}"`),
    spin: Math.abs(alignment) > 0.5 ? Math.sign(alignment) : 0,
    steers: !!kingpin,
    hub,
    ahead: dot(offset, assembly.forward),
    rightward: dot(offset, assembly.right),
  };
}

function planHandling(
  wheels: Wheel[],
  { chassis, forward }: Assembly,
  height: number,
): { handling: Handling; pivot: Pick<Wheel, "ahead" | "rightward"> } {
  const mean = (among: Wheel[], valueOf: (wheel: Wheel) => number): number => sum(among, valueOf) / among.length;
  const reach = (valueOf: (wheel: Wheel) => number): number => Math.max(...wheels.map(valueOf));
  const fixed = wheels.filter((wheel) => !wheel.steers);
  // The machine turns about its fixed wheels, so steering wheels ahead of them turn one way and those behind the other.
  const pivot = {
    ahead: mean(fixed.length > 0 ? fixed : wheels, (wheel) => wheel.ahead),
    rightward: (reach((wheel) => wheel.rightward) - reach((wheel) => -wheel.rightward)) / 2,
  };
  const lever = reach((wheel) => (wheel.steers ? Math.abs(wheel.ahead - pivot.ahead) : 0));
  const steered = lever > 0.25;
  const drag = sum(fixed, (wheel) => square(wheel.ahead - pivot.ahead));
  const track = sum(wheels, (wheel) => (wheel.power > 0 ? square(wheel.rightward - pivot.rightward) : 0));
  const skids = (!steered || drag > 0.1) && track > 0.1;

  // A machine tips when acceleration × height of its centre of mass exceeds g × the distance to its outermost wheels.
  const untipped = (most: number, arm: number): number =>
    clamp((TIP_MARGIN * EARTH_GRAVITY * arm) / Math.max(height, 0.1), most / 4, most);
  const sideArm = wheels.length === 3 ? 0.6 : 1; // A tricycle tips over the diagonal to its lone wheel.
  const side =
    sideArm *
    Math.min(
      reach((wheel) => wheel.rightward),
      reach((wheel) => -wheel.rightward),
    );
  const handling = {
    chassis,
    forward,
    pull: untipped(
      PULL,
      reach((wheel) => -wheel.ahead),
    ),
    stop: untipped(
      STOP,
      reach((wheel) => wheel.ahead),
    ),
    cornering: untipped(CORNERING, side),
    curvature: steered ? LOCK / Math.max(lever, 1.5) : 0.3,
    skid: skids ? 1 + drag / track : 0,
    steered,
  };
  return { handling, pivot };
}

export default wireWheels;
