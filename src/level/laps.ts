// Times laps of a closed road. It wins nothing, so it runs in a sandbox too.
import { length2 } from "../math/scalar.js";

interface Spot {
  x: number;
  z: number;
}

export interface Circuit {
  /** To be passed in order. The first is on the start line. */
  marks: Spot[];
  /** m from a mark within which it is passed. */
  reach: number;
}

/** Never changed: each step makes a new one. Times are in seconds of the run. */
export interface Laps {
  /** The index of the next mark: 0 when only the line is left. With no lap under way there is none. */
  next?: number;
  startedAt?: number;
  /** It is coming up to the line. */
  approaching?: boolean;
  count: number;
  last?: number;
  best?: number;
}

/** m further from the next mark than the one before it is. A lap that strays so far has been given up. */
const ASTRAY = 120;

const gap = (a: Spot, b: Spot): number => length2(a.x - b.x, a.z - b.z);

export function judgeLaps(
  { marks, reach }: Circuit,
  laps: Laps | undefined,
  at: Spot,
  seconds: number,
): Laps | undefined {
  const [line, after, before] = [marks[0], marks[1], marks.at(-1)!];
  const isNear = gap(at, line) < reach;
  const isPast = (at.x - line.x) * (after.x - before.x) + (at.z - line.z) * (after.z - before.z) > 0;
  if (laps?.approaching && isNear && isPast) {
    const { count, last, best, next, startedAt = seconds } = laps;
    const lap = seconds - startedAt;
    const record =
      next === 0 ? { count: count + 1, last: lap, best: Math.min(best ?? lap, lap) } : { count, last, best };
    return { ...record, next: 1, startedAt: seconds };
  }
  const approaching = isNear && !isPast;
  if (approaching !== !!laps?.approaching) return { count: 0, ...laps, approaching };
  if (laps?.next === undefined) return laps;
  const away = gap(at, marks[laps.next]);
  if (laps.next > 0 && away < reach) return { ...laps, next: (laps.next + 1) % marks.length };
  const isAstray = away > gap(marks[laps.next], marks.at(laps.next - 1)!) + ASTRAY;
  return isAstray ? { ...laps, next: undefined, startedAt: undefined } : laps;
}
