import { unrotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, lerp, smoothstep } from "../../math/scalar.js";
import { add, dot, sub } from "../../math/vec3.js";
import type { Load } from "./load.js";
import type { Runner } from "./parts.js";
import type { Stance } from "./stance.js";

/** m/s² on Earth, before the limits of tipping over. They stay within the grip of a tyre on grass. */
const PULL = 7;
const STOP = 9.5;
const CORNERING = 10.5;
/** m/s² of a machine that leans, which is 33° of lean, and the grip that its tyres are then allowed. */
const [LEANING_CORNERING, LEANING_GRIP] = [6.4, 1.3];
/** The share of the acceleration that would lift a wheel which is allowed. */
const TIP_MARGIN = 0.7;
/** A tyre keeps this much sideways grip however tall its machine is. Below it, the machine could not be steered. */
export const LEAST_SIDE_GRIP = 0.3;
/** The share of the sideways grip that full steering asks for. The rest is for bumps. */
const CORNERING_SHARE = 0.9;
/** Of a side's load at rest: where it is taken to be off the ground, and to be safely on it. */
const LIFTING = [0.02, 0.25] as const;
/** What is left of the pull or the brakes, and of the sideways grip, with that side off the ground. */
const [LIFTED_PULL, LIFTED_GRIP] = [0.3, 0.6];
/** m/s. Slower than this, the angle that a machine slides at means little. */
const CRAWL = 3;

/** What a machine on the ground is doing in this tick, and the most that it may do and stay on its wheels. */
export interface Handling {
  stance: Stance;
  mass: number;
  /** Gravity, as a share of Earth's. */
  weight: number;
  /** m/s², forward and in reverse. */
  pull: number;
  stop: number;
  cornering: number;
  /** 0…1: how well its front is pressed down. */
  planted: number;
  /** The friction across a tyre at which the machine slides before it would roll. */
  sideGrip: number;
  /** m/s over the ground. */
  speed: number;
  /** The tangent of the angle that the fixed runners slide to the right at. */
  drift: number;
  /** rad/s to the right. */
  yawRate: number;
  /** N pressing down all the runners, and the powered ones. */
  press: number;
  poweredPress: number;
  assisted: boolean;
  /** An engine other than the wheels' is pushing. */
  thrusting: boolean;
}

/** A machine tips when its acceleration times the height of its centre of mass exceeds g times the way to its edge. */
export function findTippingPoints(stance: Stance, { centre }: Load): { forward: number; back: number; side: number } {
  const { hull, edges, floor } = stance;
  const { position, rotation } = hull.motion;
  const asBuilt = add(hull.plan.origin.position, unrotate(rotation, sub(centre, position)));
  const ahead = dot(asBuilt, stance.forward);
  const rightward = dot(asBuilt, stance.right);
  const height = Math.max(asBuilt.y - floor, 0.1);
  const points = { forward: Infinity, back: Infinity, side: Infinity };
  for (const edge of edges) {
    const slope = (edge.offset - edge.ahead * ahead - edge.rightward * rightward) / height;
    // Over a slanting edge, braking and turning act together.
    if (Math.abs(edge.rightward) > 0.3) points.side = Math.min(points.side, slope);
    if (edge.ahead > 0.01) points.forward = Math.min(points.forward, slope / Math.min(2 * edge.ahead, 1));
    if (edge.ahead < -0.01) points.back = Math.min(points.back, slope / Math.min(-2 * edge.ahead, 1));
  }
  return points;
}

/**
 * 0…1: how well the runners on one side of the machine are still pressed down. Springs let a body lean further than its
 * tipping points allow for, so what would lift that side more is eased as this falls.
 */
function plantedness(runners: readonly Runner[], isOnSide: (runner: Runner) => boolean): number {
  let all = 0;
  let onSide = 0;
  let atRest = 0;
  for (const runner of runners) {
    if (runner.turnedBy === "trails") continue;
    all += runner.state.press;
    if (!isOnSide(runner)) continue;
    onSide += runner.state.press;
    atRest += runner.share;
  }
  return all > 0 && atRest > 0 ? smoothstep(...LIFTING, onSide / all / atRest) : 1;
}

export function assessHandling(
  stance: Stance,
  runners: readonly Runner[],
  load: Load,
  now: Pick<Handling, "weight" | "yawRate" | "assisted" | "thrusting">,
): Handling {
  let press = 0;
  let poweredPress = 0;
  let rolling = 0;
  let fixedPress = 0;
  let sliding = 0;
  let bite = Infinity;
  for (const runner of runners) {
    const { state } = runner;
    runner.load = runner.share * load.mass;
    if (runner.steering === "free" || runner.steering === "across") continue;
    bite = Math.min(bite, state.bite ?? 1);
    press += state.press;
    rolling += state.press * (state.rolling + now.yawRate * runner.rightward);
    if (runner.power > 0) poweredPress += state.press;
    if (runner.steering !== "fixed" || runner.turnedBy) continue;
    fixedPress += state.press;
    sliding += state.press * (state.sliding - now.yawRate * runner.ahead);
  }
  const speed = press > 0 ? rolling / press : dot(unrotate(stance.hull.motion.rotation, load.velocity), stance.forward);
  const tipping = findTippingPoints(stance, load);
  const untipped = (most: number, slope: number): number =>
    now.weight * clamp(TIP_MARGIN * EARTH_GRAVITY * slope, most / 4, most);
  if (bite === Infinity) bite = 1;
  const sideGrip = stance.leans ? LEANING_GRIP : Math.max(TIP_MARGIN * tipping.side, LEAST_SIDE_GRIP);
  const cornering = stance.leans ? LEANING_CORNERING : bite * CORNERING;
  const front = plantedness(runners, ({ leads }) => leads);
  const rear = plantedness(runners, ({ leads }) => !leads);
  const left = plantedness(runners, ({ rightward }) => rightward < 0);
  const right = plantedness(runners, ({ rightward }) => rightward > 0);
  return {
    stance,
    mass: load.mass,
    weight: now.weight,
    pull: untipped(bite * PULL, tipping.back) * lerp(LIFTED_PULL, 1, front),
    stop: untipped(bite * STOP, tipping.forward) * lerp(LIFTED_PULL, 1, rear),
    cornering: now.weight * Math.min(cornering, CORNERING_SHARE * sideGrip * EARTH_GRAVITY),
    planted: front,
    sideGrip: sideGrip * (stance.leans ? 1 : lerp(LIFTED_GRIP, 1, Math.min(left, right))),
    speed,
    drift: fixedPress > 0 ? sliding / fixedPress / Math.max(Math.abs(speed), CRAWL) : 0,
    yawRate: now.yawRate,
    press,
    poweredPress,
    assisted: now.assisted,
    thrusting: now.thrusting,
  };
}
