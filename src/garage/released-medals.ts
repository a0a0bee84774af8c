// The first release gave medals for times, and had no stars.
import * as v from "valibot";
import { medalFor, type MEDALS, type Stars } from "../level/stars.js";
import { minBy } from "../math/scalar.js";
import { FIRST_REVISION } from "../recording/run.js";
import type { Entry } from "../storage/entry-store.js";

export type Medal = (typeof MEDALS)[number];

/** s for gold, silver and bronze, on each challenge's first revision. */
export const RELEASED_TIMES: Record<string, [number, number, number]> = {
  "first-drive": [8, 12, 20],
  circuit: [42, 52, 80],
  "hill-climb": [40, 55, 120],
  "gap-jump": [9, 12, 25],
  "fragile-cargo": [16, 22, 60],
  "swinging-bridge": [12, 16, 40],
  "crane-stack": [55, 90, 200],
  demolition: [16, 30, 90],
  "boat-crossing": [29, 38, 90],
  "air-rings": [40, 52, 120],
  "moon-hop": [75, 110, 200],
  "logic-maze": [22, 32, 60],
};

/** Only the head of a replay is read, so a medal outlives a run that no longer opens. */
const finishSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ completed: v.literal(true), time: v.number(), revision: v.optional(v.literal(FIRST_REVISION)) }),
);

/** What a challenge's stored bests won in the release, if any is a finish from then. Silver leaves the gold time to win. */
export function releasedAwardOf(id: string, bests: Entry[]): { stars: Stars; medal?: Medal } | undefined {
  const finishes = bests.flatMap(({ text }) => {
    const { success, output } = v.safeParse(finishSchema, text);
    return success ? output : [];
  });
  const fastest = minBy(finishes, ({ time }) => time);
  if (!fastest) return undefined;
  const medal = medalFor({ medals: RELEASED_TIMES[id] }, fastest.time);
  return { medal, stars: [true, medal === "gold" || medal === "silver", medal === "gold"] };
}
