// How a machine stands on its wheels and skis. It is worked out from the machine as built, less what has broken off.
import { shareLoad } from "../../machine/wiring/shared/load.js";
import { unrotate } from "../../math/quat.js";
import { length2, minBy, square, sum } from "../../math/scalar.js";
import { accumulate, add, cross, dot, stretch, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { type Branch, forkOf, pathOf } from "./body-tree.js";
import type { Runner, Steerer } from "./parts.js";

/** The tangent of the steering lock, 33°. */
const LOCK = 0.65;
/** A runner is a spare, and carries nothing, if it is this many metres above the lowest, and this many more for each away. */
const [GROUND_REACH, GROUND_SLOPE] = [0.5, 0.2];
/** m. Steering that is nearer than this to the fixed runners cannot turn the machine. */
const LEAST_LEVER = 0.25;
/** m from the middle within which runners stand in one line. */
const IN_LINE = 0.3;
/** Of a spring's load, what its damper ties to the wheel within one tick. */
const DAMPER_TIE = 0.08;
/** The same, sideways and lengthways, where the strut is rigid and only the solver's slack is felt. */
const STRUT_TIE = 0.3;

/** A line that the machine would tip over: its outward normal, and how far along that it lies from the origin. */
export interface Edge {
  ahead: number;
  rightward: number;
  offset: number;
}

/** Places are in the machine's space. */
export interface Stance {
  /** The body that all the runners hang from. */
  hull: Body;
  forward: Vec3;
  right: Vec3;
  /** The height of the ground. */
  floor: number;
  edges: Edge[];
  /** 1/m: the tightest turn. */
  curvature: number;
  /** With nothing that steers, it turns by driving its two sides differently. */
  skids: boolean;
  /** It stands in one line on wheels that balance it, so it leans into a turn where another would tip. */
  leans: boolean;
  /** Some runners neither steer nor trail. */
  hasFixed: boolean;
  /** m²: the sum over powered wheels of their squared distance from the middle. */
  spread: number;
  /** m²: the inertia against turning, for each kilogram. */
  gyration: number;
}

const soleOf = ({ mount, sole }: Runner): Vec3 => add(mount.body.plan.origin.position, sole);
const mean = <T>(items: readonly T[], valueOf: (item: T) => number): number => sum(items, valueOf) / items.length;

/** Also gives each runner and steerer its place. */
export function takeStance(
  tree: ReadonlyMap<Body, Branch>,
  runners: readonly Runner[],
  steerers: readonly Steerer[],
): Stance {
  const branchOf = ({ mount }: Runner): Branch => tree.get(mount.body)!;
  const fork = forkOf(runners.map(branchOf));
  const forward = runners.find((runner) => runner.forward)?.forward ?? UNIT.z;
  const right = cross(forward, UNIT.y);
  const lowest = soleOf(minBy(runners, (runner) => soleOf(runner).y)!);
  const grounded = runners.filter((runner) => {
    const { x, y, z } = soleOf(runner);
    return y - lowest.y < GROUND_REACH + GROUND_SLOPE * length2(x - lowest.x, z - lowest.z);
  });

  const carried = findCarried(runners, steerers, (runner) => pathOf(branchOf(runner), fork));
  const gripping = grounded.filter(({ steering, turnedBy }) => steering !== "free" && turnedBy !== "trails");
  const steers = ({ steering, turnedBy }: Runner): boolean => steering === "steers" || turnedBy === "joint";
  const fixed = gripping.filter((runner) => !steers(runner));
  const guides = [fixed, gripping, grounded].find((some) => some.length > 0)!;
  // The machine turns about its fixed runners, so those that steer turn one way ahead of them and the other way behind.
  const sides = grounded.map((runner) => dot(soleOf(runner), right));
  const pivot = {
    ahead: mean(guides, (runner) => dot(soleOf(runner), forward)),
    rightward: (Math.min(...sides) + Math.max(...sides)) / 2,
  };
  const middle = mean(grounded, (runner) => dot(soleOf(runner), forward));
  for (const runner of runners) {
    runner.ahead = dot(soleOf(runner), forward) - pivot.ahead;
    runner.rightward = dot(soleOf(runner), right) - pivot.rightward;
    runner.leads = dot(soleOf(runner), forward) > middle;
  }
  for (const [steerer, beyond] of carried) {
    steerer.ahead = mean(beyond, ({ ahead }) => ahead);
    steerer.rightward = mean(beyond, ({ rightward }) => rightward);
  }
  shareWeight(tree, runners, grounded, forward, right);

  const lever = Math.max(0, ...gripping.filter(steers).map(({ ahead }) => Math.abs(ahead)));
  const spread = sum(gripping, ({ power, rightward }) => (power > 0 ? square(rightward) : 0));
  const standing = grounded.filter(({ turnedBy }) => turnedBy !== "trails");
  return {
    hull: fork.body,
    forward,
    right,
    floor: mean(grounded, (runner) => soleOf(runner).y),
    edges: edgesRound((standing.length > 2 ? standing : grounded).map(soleOf), forward, right),
    curvature: lever > LEAST_LEVER ? LOCK / Math.max(lever, 1.5) : 0,
    skids: lever <= LEAST_LEVER && spread > 0.1,
    leans: grounded.some(({ leans }) => leans) && grounded.every(({ rightward }) => Math.abs(rightward) < IN_LINE),
    hasFixed: fixed.length > 0,
    spread,
    gyration: gyrationOf([...tree.keys()]),
  };
}

/** Marks the runners that a joint steers or lets trail, and returns those that each steerer carries most directly. */
function findCarried(
  runners: readonly Runner[],
  steerers: readonly Steerer[],
  pathTo: (runner: Runner) => Branch[],
): Map<Steerer, Runner[]> {
  const carried = new Map<Steerer, Runner[]>();
  for (const steerer of steerers) {
    steerer.sense = 0;
    steerer.parent = undefined;
  }
  for (const runner of runners) {
    const path = pathTo(runner);
    const chain = path.flatMap(({ body, joint }) => {
      const steerer = steerers.find((each) => each.joint === joint);
      // A joint's position grows as its B turns about its axis, and a turn about +Y is to the left.
      if (steerer) steerer.sense = Math.sign(steerer.joint.plan.localAxisA.y) * (body === steerer.joint.b ? -1 : 1);
      return steerer ?? [];
    });
    chain.forEach((steerer, i) => {
      steerer.parent = chain[i + 1];
      if (i === 0 || !carried.has(steerer)) carried.set(steerer, [...(carried.get(steerer) ?? []), runner]);
    });
    const trails = path.some(({ joint }) => joint?.swingsFreely);
    runner.turnedBy = trails ? "trails" : chain.length > 0 ? "joint" : undefined;
  }
  return carried;
}

function massCentreOf(bodies: readonly Body[]): { mass: number; centre: Vec3 } {
  const mass = sum(bodies, ({ massProperties }) => massProperties.mass);
  const centre = vec3();
  for (const { plan, massProperties } of bodies)
    accumulate(centre, add(plan.origin.position, massProperties.centre), massProperties.mass / mass);
  return { mass, centre };
}

function gyrationOf(bodies: readonly Body[]): number {
  const { mass, centre } = massCentreOf(bodies);
  const inertia = sum(bodies, ({ plan, massProperties: own }) => {
    const { x, z } = sub(add(plan.origin.position, own.centre), centre);
    const upright = unrotate(own.frame, UNIT.y);
    return own.mass * (x * x + z * z) + dot(upright, stretch(upright, own.inertia));
  });
  return inertia / mass;
}

function shareWeight(
  tree: ReadonlyMap<Body, Branch>,
  runners: readonly Runner[],
  grounded: readonly Runner[],
  forward: Vec3,
  right: Vec3,
): void {
  const { mass, centre } = massCentreOf([...tree.keys()]);
  const loads = shareLoad(grounded.map(soleOf), { mass, centre, forward, right });
  for (const runner of runners) {
    const { body } = runner.mount;
    const load = loads[grounded.indexOf(runner)] ?? mass / grounded.length;
    const fellows = runners.filter(({ mount }) => mount.body === body).length;
    const onStrut = tree.get(body)!.joint?.plan.kind === "prismatic";
    const direct = (direction: Vec3, tie: number): number =>
      onStrut ? body.massProperties.mass / fellows + tie * load : body.massAt(runner.sole, direction) / fellows;
    runner.share = load / mass;
    runner.direct = {
      up: direct(UNIT.y, DAMPER_TIE),
      ahead: direct(forward, STRUT_TIE),
      across: direct(right, STRUT_TIE),
    };
  }
}

/** The sides of the convex outline round some points, seen from above. */
function edgesRound(soles: readonly Vec3[], forward: Vec3, right: Vec3): Edge[] {
  const points = soles.map((sole) => ({ ahead: dot(sole, forward), rightward: dot(sole, right) }));
  const edgeFacing = (ahead: number, rightward: number): Edge => ({
    ahead,
    rightward,
    offset: Math.max(...points.map((point) => point.ahead * ahead + point.rightward * rightward)),
  });
  // These four close the outline of runners that stand in one line.
  const edges = [edgeFacing(1, 0), edgeFacing(-1, 0), edgeFacing(0, 1), edgeFacing(0, -1)];
  // Andrew's monotone chain: one half of the outline going forward, and the other coming back.
  points.sort((a, b) => a.ahead - b.ahead || a.rightward - b.rightward);
  for (const run of [points, points.toReversed()]) {
    const chain: typeof points = [];
    for (const point of run) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if (
          (b.ahead - a.ahead) * (point.rightward - a.rightward) >
          (b.rightward - a.rightward) * (point.ahead - a.ahead) + 1e-6
        )
          break;
        chain.pop();
      }
      chain.push(point);
    }
    chain.slice(1).forEach((to, i) => {
      const [ahead, rightward] = [to.rightward - chain[i].rightward, chain[i].ahead - to.ahead];
      const size = length2(ahead, rightward);
      if (Math.abs(ahead * rightward) > 1e-3) edges.push(edgeFacing(ahead / size, rightward / size));
    });
  }
  return edges;
}
