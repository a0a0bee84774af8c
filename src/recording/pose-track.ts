import { normalizeQuat, quat } from "../math/quat.js";
import { clamp } from "../math/scalar.js";
import type { Transform } from "../math/transform.js";
import { vec3 } from "../math/vec3.js";

/** Ticks between the poses of a track: six a second. */
export const POSE_TICKS = 20;
/** A track's steps to the metre, and to a quaternion's unit. */
const [POSITION_STEPS, ROTATION_STEPS] = [32, 256];

/** x, y, z and the quaternion, in whole steps. */
export type PoseTrack = number[][];

/** The number of poses in the track of a run of so many ticks. */
export function trackLengthOf(ticks: number): number {
  return Math.floor(ticks / POSE_TICKS) + 1;
}

export function packPose({ position: p, rotation: q }: Transform): number[] {
  return [p.x, p.y, p.z, q.x, q.y, q.z, q.w].map(
    (value, i) => Math.round(value * (i < 3 ? POSITION_STEPS : ROTATION_STEPS)) + 0,
  );
}

/** The pose at any tick, on a Catmull–Rom curve through the track. */
export function poseOnTrack(track: PoseTrack, tick: number): Transform {
  const at = clamp(tick / POSE_TICKS, 0, track.length - 1);
  const [index, t] = [Math.floor(at), at - Math.floor(at)];
  const near = track[index];
  const rows = [-1, 0, 1, 2].map((step) => track[clamp(index + step, 0, track.length - 1)]);
  const signs = rows.map((row) =>
    row[3] * near[3] + row[4] * near[4] + row[5] * near[5] + row[6] * near[6] < 0 ? -1 : 1,
  );
  const [x, y, z, ...q] = near.map((_, i) => {
    const [a, b, c, d] = rows.map((row, k) => (i < 3 ? row[i] / POSITION_STEPS : row[i] * signs[k]));
    return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  });
  return { position: vec3(x, y, z), rotation: q.some(Boolean) ? normalizeQuat(quat(...q)) : quat() };
}
