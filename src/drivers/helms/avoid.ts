// Turns a machine on the ground or the water aside from what is between it and where it wants to go.
import { zoneHolds } from "../../level/zones.js";
import { gapBetween, type Point } from "../../math/outline.js";
import { clamp, square } from "../../math/scalar.js";
import { whereIsZone } from "../../sim/whereabouts.js";
import { across, along, directionTo, moved, offsetTo, turned } from "../bearings.js";
import { clearRunOf } from "../probe.js";
import type { View, Wish } from "../view.js";

/** Radians that it tries to each side. */
const SWERVES = [0, ...[0.15, 0.35, 0.6, 0.9, 1.25, 1.6, 2.1].flatMap((each) => [each, -each])];
/** s and m that it looks ahead. */
const [FORESIGHT, LEAST_SIGHT, MOST_SIGHT] = [1.8, 16, 50];
/** What a way costs, beside each radian of swerve: for being blocked, for changing sides, and for a right angle to turn. */
const COST = { blocked: 5, change: 2.5, turn: 0.4 };
/** s that it keeps to the side that it has chosen, or it would shuffle to and fro before a wide wall. */
const COMMITMENT = 3;
/** m/s over which a swerve is only a dodge, and commits it to nothing. */
const DODGING = 9;
/** m between the places at which it looks for an arena's edge. */
const EDGE_STEP = 2;

/** m before it would leave the arena, or Infinity. */
export function runInArena({ stage: { level }, frame, self }: View, way: Point, reach: number): number {
  const zone = level.course.arena?.zone;
  if (!zone) return Infinity;
  const pose = whereIsZone(level, frame, zone);
  for (let ahead = EDGE_STEP; ahead <= reach; ahead += EDGE_STEP)
    if (!zoneHolds(zone, pose, { ...moved(self.at, way, ahead), y: self.at.y })) return ahead - EDGE_STEP;
  return Infinity;
}

/** m before it would meet something that stands still, or leave the arena. */
export function openRunOf(view: View, way: Point, reach: number, meant = false): number {
  const { at } = view.self;
  return Math.min(clearRunOf(view, [at, moved(at, way, reach)], meant), runInArena(view, way, reach));
}

function runInTraffic({ self, others }: View, way: Point, reach: number): number {
  let run = Infinity;
  for (const { at, velocity, ability } of others) {
    const offset = offsetTo(self.at, at);
    const berth = self.ability.halfWidth + (ability.halfWidth + ability.halfLength) / 2;
    const [ahead, aside] = [along(way, offset), across(way, offset)];
    if (ahead < 0 || Math.abs(aside) > berth || Math.abs(at.y - self.at.y) > 2 * berth) continue;
    const meets = ahead - Math.sqrt(square(berth) - square(aside)) + Math.max(along(way, velocity), 0);
    if (meets < reach) run = Math.min(run, Math.max(meets, 0));
  }
  return run;
}

/** 1 while it is going round something to the right, −1 to the left, and otherwise 0. */
export function sideTakenIn({ memory: { swerve }, time, self }: View): number {
  return swerve && time < swerve.time + COMMITMENT && self.speed < DODGING ? swerve.side : 0;
}

/** The way to go, and the m that are clear along it. */
export function findWay(view: View, { to, onLine = false, hits = 0 }: Wish): { way: Point; run: number } {
  const { self, memory, time } = view;
  const straight = directionTo(self.at, to);
  const sight = clamp(FORESIGHT * self.speed, LEAST_SIGHT, MOST_SIGHT);
  const reach = Math.min(gapBetween(self.at, to) - hits, sight);
  const side = sideTakenIn(view);
  let best = { way: straight, run: Infinity, swerve: 0, cost: Infinity };
  const consider = (swerve: number): void => {
    let cost = Math.abs(swerve) + (swerve * side < 0 ? COST.change : 0);
    if (cost >= best.cost) return;
    const way = swerve === 0 ? straight : turned(straight, swerve);
    if (swerve !== 0) cost += COST.turn * (1 - along(way, self.heading));
    // A way round must lead somewhere, and not only as far as a near aim.
    const span = swerve === 0 || !onLine ? reach : Math.max(reach, LEAST_SIGHT);
    const open = openRunOf(view, way, span, onLine && swerve === 0);
    const run = onLine ? open : Math.min(open, runInTraffic(view, way, span));
    if (run < Infinity) cost += COST.blocked * (1.4 - run / span);
    if (cost < best.cost) best = { way, run, swerve, cost };
  };
  if (reach > 1) for (const swerve of SWERVES) consider(swerve);
  if (best.swerve !== 0) memory.swerve = { side: Math.sign(best.swerve), time };
  return best;
}
