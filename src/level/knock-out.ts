// When a machine is out of an arena, or a rival is wrecked.
import { distance } from "../math/vec3.js";
import type { Arena, Course, Progress, Rival } from "./course.js";
import type { Observation } from "./observation.js";
import { zoneHolds } from "./zones.js";

/** s that a rival which can be wrecked may lie overturned. */
const OVERTURNED = 4;
/** The cosine of the tilt at which a machine is overturned, and the m that it must go to have moved. */
const [ON_ITS_SIDE, A_MOVE] = [0.3, 3];

function limitsFor({ arena }: Course, rival?: Rival): (Omit<Arena, "zone"> & Partial<Arena>) | undefined {
  if (arena || !rival || rival.wreckedAt >= 100) return arena;
  return { damage: rival.wreckedAt, overturned: OVERTURNED, stalled: 0 };
}

export function judgeKnockOut(course: Course, progress: Progress, seen: Observation, rival?: Rival): Progress {
  const limits = limitsFor(course, rival);
  if (!limits) return progress;
  const { zone, overturned, stalled } = limits;
  const { seconds } = seen;
  const { position, upright, damage } = seen.self();
  const last = progress.alive;
  const alive = {
    ...(last && distance(last.spot, position) < A_MOVE ? last : { movedAt: seconds, spot: { ...position } }),
    uprightAt: last && upright < ON_ITS_SIDE ? last.uprightAt : seconds,
  };
  const reason =
    (zone && !zoneHolds(zone, seen.whereIs(zone).pose, position) && "Out of the ring.") ||
    (100 * damage >= limits.damage && "Wrecked.") ||
    (overturned > 0 && seconds - alive.uprightAt >= overturned && "Overturned.") ||
    (stalled > 0 && seconds - alive.movedAt >= stalled && `Stood still for ${stalled} s.`);
  return { ...progress, alive, ...(reason && { outcome: { won: false, reason } }) };
}
