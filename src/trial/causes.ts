// Causes that more than one kind of machine can suffer from. Each gives nothing where it does not apply.
import { supportOf } from "../machine/shape.js";
import { pointsAlong, type Thrust } from "../machine/wiring/shared/flight.js";
import { minBy } from "../math/scalar.js";
import { compose } from "../math/transform.js";
import { dot, length, vec3, type Vec3 } from "../math/vec3.js";
import { poseAt, type EntrantFrame } from "../sim/frame.js";
import { metres, type Warning } from "./report.js";
import { enginesOf, idsOf, middleOf, type Survey } from "./survey.js";
import type { Glance } from "./test-drive.js";

const DOWN = vec3(0, -1, 0);
/** m. A block that is nearer the ground than this touches it. */
const CLEARANCE = 0.02;
/** m. Less than this is not worth telling anyone to move. */
export const NOTICEABLE = 0.25;
/** The cosine of a tilt, 41°, past which a machine has gone over. */
const UPRIGHT = 0.75;

export const isOver = ({ up }: Glance): boolean => up.y < UPRIGHT;

export function pushersOf(survey: Survey): Thrust[] {
  return survey.thrusts.filter((thrust) => pointsAlong(thrust, survey.assembly.forward));
}

/** The blocks other than wheels and skis that are on the ground now. */
export function findTouching({ map, motions }: EntrantFrame, survey: Survey): string[] {
  const runners = new Set(idsOf(survey.runners));
  const touching = new Set<string>();
  for (const { colliders } of survey.assembly.bodies) {
    for (const collider of colliders) {
      if (collider.sensor || runners.has(collider.blockId)) continue;
      const pose = compose(poseAt(motions, map.owners[collider.mount!]), collider.localTransform);
      if (supportOf(collider, pose)(DOWN).y < CLEARANCE) touching.add(collider.blockId);
    }
  }
  return [...touching];
}

export function scraping(blockIds: string[]): Warning | undefined {
  if (blockIds.length === 0) return undefined;
  const [what, it] = blockIds.length === 1 ? ["A block scrapes", "it"] : [`${blockIds.length} blocks scrape`, "them"];
  return { code: "scraping", message: `${what} the ground. Raise ${it}, or put wheels under ${it}.`, blockIds };
}

/** Of the engines that push ahead. */
export function pushOffCentre(survey: Survey, ways: "sideways" | "upright"): Warning | undefined {
  const pushers = pushersOf(survey);
  const middle = middleOf(
    pushers,
    ({ point }) => point,
    ({ force }) => length(force),
  );
  if (!middle) return undefined;
  const { rightward, above } = survey.offsetOf(middle);
  const offset = ways === "sideways" ? rightward : above;
  if (Math.abs(offset) < (ways === "sideways" ? NOTICEABLE : 2 * NOTICEABLE)) return undefined;
  const [where, cure] = {
    sideways: offset > 0 ? ["right of", "left"] : ["left of", "right"],
    upright: offset > 0 ? ["above", "down"] : ["below", "up"],
  }[ways];
  return {
    code: "thrust-off-centre",
    message: `Thrust is ${metres(offset)} ${where} the weight. Move the ${pushers.length > 1 ? "engines" : "engine"} ${cure}.`,
    blockIds: enginesOf(pushers),
  };
}

export type Side = "nose" | "tail" | "left side" | "right side";

export function sideThatFell({ nose, right }: Glance): Side {
  if (Math.abs(nose.y) > Math.abs(right.y)) return nose.y < 0 ? "nose" : "tail";
  return right.y < 0 ? "right side" : "left side";
}

/** The blocks that do most to raise the centre of mass. */
export function topHeavy(survey: Survey): string[] {
  return survey.blocksWithMost((mass, centre) => mass * survey.offsetOf(centre).above);
}

/** Where a machine that should lift has its lift, against its weight. `what` names the blocks that give it. */
export function liftOffCentre(
  survey: Survey,
  lift: { at: Vec3; blockIds: string[] },
  what: string,
): Warning | undefined {
  const { ahead, rightward } = survey.offsetOf(lift.at);
  const ways = [
    { offset: ahead, where: ahead > 0 ? "ahead of" : "behind", cure: ahead > 0 ? "back" : "forward" },
    { offset: rightward, where: rightward > 0 ? "right of" : "left of", cure: rightward > 0 ? "left" : "right" },
  ];
  const { offset, where, cure } = minBy(ways, (way) => -Math.abs(way.offset))!;
  if (Math.abs(offset) < NOTICEABLE) return undefined;
  return {
    code: "thrust-off-centre",
    message: `Lift is ${metres(offset)} ${where} the weight. Move the ${what} ${cure}.`,
    blockIds: lift.blockIds,
  };
}

export function breaking({ detached, facts, map }: EntrantFrame): Warning | undefined {
  if (detached === 0) return undefined;
  const chassis = map.owners[facts.seat];
  const lost = facts.plan.mounts.filter(
    (_, mount) => map.owners[mount] !== chassis && map.bodies[map.owners[mount]].isFragment,
  );
  return {
    code: "breaks",
    message: "Blocks break off in ordinary use. Keep them clear of the ground, or join them by more faces.",
    blockIds: [...new Set(lost.map(({ blockId }) => blockId))],
  };
}

/** m/s at which the engines' push is all spent on drag. The drag is what the last measured gain falls short by. */
export function topSpeedOf(pushAt: (speed: number) => number, speed: number, gain: number, limit: number): number {
  if (gain < 0.05 || speed >= limit) return speed;
  const drag = Math.max(pushAt(speed) - gain, 0) / (speed * speed);
  let top = speed;
  while (top < limit && pushAt(top) > drag * top * top) top += 0.25;
  return Math.min(top, limit);
}

/** m/s² from the engines that push ahead, at a speed. */
export function thrustAt(survey: Survey, speed: number, inWater = false): number {
  let newtons = 0;
  for (const thrust of pushersOf(survey)) {
    const { pitchSpeed } = thrust.block.behavior.props;
    const bite = typeof pitchSpeed === "number" ? Math.max(1 - speed / pitchSpeed, 0) : 1;
    if (inWater || !thrust.inWater) newtons += bite * Math.abs(dot(thrust.force, survey.assembly.forward));
  }
  return newtons / survey.facts.mass;
}
