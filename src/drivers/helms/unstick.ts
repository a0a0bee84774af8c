// Notices that a machine is getting nowhere, and backs it out.
import { gapBetween } from "../../math/outline.js";
import { along, turned } from "../bearings.js";
import type { Actions, View } from "../view.js";
import { openRunOf } from "./avoid.js";

/** It has got somewhere if it has gone this many m, or turned by more than this cosine, within so many s. */
const [A_MOVE, A_TURN, PATIENCE] = [1, 0.95, 1.5];
/** s of backing, and more for each try at the same place, up to a number of them. */
const [BACKING, LONGER, MOST_LONGER] = [1.3, 0.5, 4];
/** m from where it last stuck at which it is free. */
const FREE = 15;
/** Radians off its way at which a turn can be finished forwards. */
const FACING = 0.45;
/** m/s that it backs at. */
const REVERSING = 3.5;

/** Times as long that a machine which is slow to answer is given. */
const sluggishnessOf = ({ self: { ability } }: View): number => (ability.motored ? 1 : 3);

export function startBacking(view: View, steer: number, seconds: number, isTurn = false): void {
  view.memory.backing = { until: view.time + seconds * sluggishnessOf(view), steer, isTurn };
}

/** `turn` is the radians to the right that it wants to face. It gives actions for as long as it is backing. */
export function backOut(view: View, turn: number): Actions | undefined {
  const { self, memory, time } = view;
  const { at, heading } = self;
  const { anchor } = memory;
  if (memory.stuckAt && gapBetween(memory.stuckAt, at) > FREE) [memory.stuckAt, memory.tries] = [undefined, 0];
  if (
    !anchor ||
    memory.backing?.isTurn === false ||
    gapBetween(anchor, at) > A_MOVE ||
    along(anchor.heading, heading) < A_TURN
  )
    memory.anchor = { x: at.x, z: at.z, heading, time };
  else if (time - anchor.time > PATIENCE * sluggishnessOf(view)) {
    // With nothing to say which way, or after a try that failed, it tries each side in turn.
    const side = Math.abs(turn) > 0.2 && memory.tries % 3 < 2 ? Math.sign(turn) : memory.tries % 2 ? 1 : -1;
    startBacking(view, side, BACKING + LONGER * Math.min(memory.tries++, MOST_LONGER));
    memory.stuckAt ??= { x: at.x, z: at.z };
  }
  const { backing } = memory;
  if (!backing) return undefined;
  const room = self.ability.halfLength + 0.5 + Math.abs(self.ahead) / 2;
  const isBlocked = self.ahead < -1 && openRunOf(view, turned(heading, Math.PI), room) < Infinity;
  const isRound = backing.isTurn && turn * backing.steer < FACING;
  if (time > backing.until || isBlocked || isRound) return (memory.backing = undefined);
  // Wheels that steer swing the nose the other way in reverse.
  return {
    throttle: self.ahead < -REVERSING ? -0.25 : -1,
    steer: self.ability.turnRadius > 0 ? (self.ahead > 0.5 ? 0 : -backing.steer) : backing.steer,
  };
}
