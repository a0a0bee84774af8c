import type { PoseTrack } from "../recording/pose-track.js";

/** Numbers in a pose. */
export const POSE_SIZE = 7;

/** One column after another, each as the change in its change. Smooth motion leaves little but zeros and ones. */
export function packTrack(track: PoseTrack): number[] {
  return Array.from({ length: POSE_SIZE }, (_, column) =>
    track.map((pose, i) => pose[column] - 2 * (track[i - 1]?.[column] ?? 0) + (track[i - 2]?.[column] ?? 0)),
  ).flat();
}

export function unpackTrack(packed: number[]): PoseTrack {
  const count = packed.length / POSE_SIZE;
  const track: PoseTrack = [];
  for (let i = 0; i < count; i++)
    track.push(
      Array.from(
        { length: POSE_SIZE },
        (_, column) => packed[column * count + i] + 2 * (track[i - 1]?.[column] ?? 0) - (track[i - 2]?.[column] ?? 0),
      ),
    );
  return track;
}
