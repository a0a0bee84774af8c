import { normalizeQuat, quat } from "../math/quat.js";
import { lerp, sum } from "../math/scalar.js";
import type { Transform } from "../math/transform.js";
import { dot, vec3 } from "../math/vec3.js";
import {
  MOTION_SIZE,
  motionAt,
  poseAt,
  writeMotion,
  type EntrantFrame,
  type Frame,
  type Motions,
} from "../sim/frame.js";

/** From `a` to `b`, turning the short way. */
function blendPoses(
  { position: p, rotation: q }: Transform,
  { position: r, rotation: s }: Transform,
  share: number,
): Transform {
  const sign = dot(q, s) + q.w * s.w < 0 ? -1 : 1;
  return {
    position: vec3(lerp(p.x, r.x, share), lerp(p.y, r.y, share), lerp(p.z, r.z, share)),
    rotation: normalizeQuat(
      quat(
        lerp(q.x, sign * s.x, share),
        lerp(q.y, sign * s.y, share),
        lerp(q.z, sign * s.z, share),
        lerp(q.w, sign * s.w, share),
      ),
    ),
  };
}

/** Only poses are blended. With no `before`, they are as they are now. */
function blendMotions(before: Motions | undefined, now: Motions, count: number, share: number, old?: Motions): Motions {
  const motions = old?.length === now.length ? old : new Float64Array(now.length);
  motions.set(now);
  if (!before || before.length < MOTION_SIZE * count || share === 1) return motions;
  for (let i = 0; i < count; i++) {
    const motion = motionAt(now, i);
    writeMotion(motions, i, { ...motion, ...blendPoses(poseAt(before, i), motion, share) });
  }
  return motions;
}

/** The readings that are angles of a model's parts. They never wrap round, so a fast wheel is not seen to turn back. */
const BLENDED_READINGS = ["turn", "angle"];

type Readings = EntrantFrame["readings"];

function blendReadings(before: Readings | undefined, now: Readings, share: number): Readings {
  if (!before || share === 1) return now;
  return now.map((state, behavior) => {
    let blended = state;
    for (const name of BLENDED_READINGS) {
      const from = before[behavior]?.[name];
      if (from === undefined || from === state[name]) continue;
      if (blended === state) blended = { ...state };
      blended[name] = lerp(from, state[name], share);
    }
    return blended;
  });
}

export function blendEntrant(
  before: EntrantFrame | undefined,
  now: EntrantFrame,
  share: number,
  old?: EntrantFrame,
): EntrantFrame {
  // Bodies that have just broken, or been repaired, have no pose before.
  const comparable = before?.map === now.map ? before : undefined;
  const count = now.map.bodies.filter(({ retired }) => !retired).length;
  const { walker } = now;
  return {
    ...now,
    motions: blendMotions(comparable?.motions, now.motions, count, share, old?.motions),
    readings: blendReadings(comparable?.readings, now.readings, share),
    walker: walker && { ...walker, pose: blendPoses(before?.walker?.pose ?? walker.pose, walker.pose, share) },
  };
}

/**
 * Writes into `drawn` the world as it is drawn: a share of the way from one frame to the next, so that motion is smooth
 * at any frame rate.
 */
export function blendFrames(before: Frame, now: Frame, share: number, drawn: Frame): Frame {
  const sameProps = before.props === now.props ? before.propMotions : undefined;
  const levelBodies = now.levelMotions.length / MOTION_SIZE;
  drawn.tick = now.tick;
  drawn.gravity = now.gravity;
  drawn.damageOn = now.damageOn;
  drawn.events = now.events;
  drawn.props = now.props;
  drawn.propMotions = blendMotions(sameProps, now.propMotions, now.props.length, share, drawn.propMotions);
  drawn.levelMotions = blendMotions(before.levelMotions, now.levelMotions, levelBodies, share, drawn.levelMotions);
  drawn.switches = now.switches;
  drawn.ruins = now.ruins;
  const pieces = sum(now.ruins, ({ pieces }) => pieces.length);
  const samePieces = before.ruins === now.ruins ? before.pieceMotions : undefined;
  drawn.pieceMotions = blendMotions(samePieces, now.pieceMotions, pieces, share, drawn.pieceMotions);
  drawn.felled = now.felled;
  const sameTrees = before.felled === now.felled ? before.fallenMotions : undefined;
  drawn.fallenMotions = blendMotions(
    sameTrees,
    now.fallenMotions,
    now.felled.fallen.length,
    share,
    drawn.fallenMotions,
  );
  drawn.entrants = now.entrants.map(
    (entrant, i) => entrant && blendEntrant(before.entrants[i], entrant, share, drawn.entrants[i]),
  );
  return drawn;
}
