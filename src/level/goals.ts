// Whether a course has been won.
import { length, sub, ZERO } from "../math/vec3.js";
import type { Course, Goal, Objective, Outcome, Progress } from "./course.js";
import type { Observation } from "./observation.js";
import { ordinal } from "./race.js";
import { isMet } from "./triggers.js";
import { zoneHolds } from "./zones.js";

/** m/s. Cargo that must be held has to be this still. */
const AT_REST = 0.3;

export const noProgress = (): Progress => ({ done: [] });

const isDone = ({ done }: Progress, { id }: Objective): boolean => done.some((each) => each.id === id);

/** What must still be done before the goals count, in the order that it is pointed out. */
export function remaining(course: Course, progress: Progress): Objective[] {
  return [...course.checkpoints, ...course.pickups.filter(({ required }) => required), ...course.targets].filter(
    (each) => !isDone(progress, each),
  );
}

export function canBeWon({ goals, checkpoints, targets, pickups, triggers, arena, scoring }: Course): boolean {
  return (
    goals.length + checkpoints.length + targets.length > 0 ||
    !!arena ||
    !!scoring?.needed ||
    pickups.some(({ required }) => required) ||
    triggers.some(({ does }) => does === "task")
  );
}

/** Ticks off the checkpoint, pickups and targets of this moment. */
export function judgeSteps(course: Course, progress: Progress, seen: Observation): Progress {
  const next = course.checkpoints.find((each) => !isDone(progress, each));
  const fresh: Progress["done"][number][] =
    next && seen.seatIsIn(next.gate) ? [{ id: next.id, kind: "checkpoint" }] : [];
  for (const pickup of course.pickups) {
    if (seen.touches(pickup.id) && !isDone(progress, pickup)) fresh.push({ id: pickup.id, kind: "pickup" });
  }
  for (const target of course.targets) {
    if (!isDone(progress, target) && (seen.bodyOf(target.id)?.position.y ?? Infinity) < target.below)
      fresh.push({ id: target.id, kind: "target" });
  }
  return fresh.length > 0 ? { ...progress, done: [...progress.done, ...fresh] } : progress;
}

function isHeld({ id, cargo, hold, zone }: Goal, seen: Observation): boolean {
  const moving = zone && seen.whereIs(zone);
  if (cargo.length === 0) return moving ? zoneHolds(zone, moving.pose, seen.self().position) : seen.seatIsIn(id);
  return cargo.some((bodyId) => {
    const body = seen.bodyOf(bodyId);
    if (!body || !(moving ? zoneHolds(zone, moving.pose, body.position) : seen.bodyIsIn(id, bodyId))) return false;
    return hold === 0 || length(sub(body.velocity, moving?.velocity ?? ZERO)) < AT_REST;
  });
}

/** What a rival of the level's own is not asked for. */
function areTasksDone(course: Course, progress: Progress, seen: Observation): boolean {
  return (
    course.triggers.every(({ does }, i) => does !== "task" || isMet(course, progress, i)) &&
    (progress.score ?? 0) >= (course.scoring?.needed ?? 0) &&
    (!course.arena || seen.isLastIn())
  );
}

function outcomeOf({ race }: Course, seen: Observation, isRival: boolean): Outcome {
  const { seconds } = seen;
  if (!race) return { won: true, seconds };
  const place = seen.finishers() + 1;
  if (isRival || race.place === 0 || place <= race.place) return { won: true, seconds, place };
  const needed = race.place === 1 ? "Only 1st wins" : `It takes ${ordinal(race.place)} or better`;
  return { won: false, place, reason: `You came ${ordinal(place)}. ${needed}.` };
}

/** `isRival` is for one of the level's own, which races and has no other task. */
export function judgeFinish(course: Course, progress: Progress, seen: Observation, isRival = false): Progress {
  const { goals } = course;
  const isReady =
    canBeWon(course) &&
    goals.every((goal) => isHeld(goal, seen)) &&
    remaining(course, progress).length === 0 &&
    (isRival || areTasksDone(course, progress, seen));
  if (!isReady) return progress.heldSince === undefined ? progress : { ...progress, heldSince: undefined };
  const heldSince = progress.heldSince ?? seen.seconds;
  const isOver = goals.every(({ hold }) => seen.seconds - heldSince >= hold);
  return { ...progress, heldSince, outcome: isOver ? outcomeOf(course, seen, isRival) : undefined };
}

/** Whether a machine may be repaired or set upright. */
export const permitsRepairs = ({ arena, challenge }: Course): boolean => !arena && (challenge?.repairs ?? true);

/** Why a machine may not enter, if it may not. */
export function faultOfEntry(
  { challenge }: Course,
  blocks: readonly { typeId: string }[],
  pack: unknown[],
  nameOf = (typeId: string): string => typeId,
): string | undefined {
  if (!challenge) return undefined;
  if (blocks.length > challenge.budget)
    return `This challenge allows ${challenge.budget} blocks, and the machine has ${blocks.length}.`;
  if (pack.length > 0) return "A challenge allows only the game's own blocks, and this machine brings a block pack.";
  const banned = blocks.find(({ typeId }) => challenge.bans.some((start) => typeId.startsWith(start)));
  return banned && `This challenge does not allow the block "${nameOf(banned.typeId)}".`;
}
