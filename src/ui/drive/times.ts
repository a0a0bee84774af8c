import type { Bests } from "../../garage/best-runs.js";

export const formatTime = (seconds: number): string => `${seconds.toFixed(2)} s`;

export function formatEarlierBest({ earlier }: Bests): string | undefined {
  return earlier && `${formatTime(earlier.run.result.time)} in an earlier version`;
}
