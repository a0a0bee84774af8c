// Turns a machine on the ground or the water aside from what is between it and where it wants to go.
import { zoneHolds } from "../../level/zones.js";
import { gapBetween, type Point } from "../../math/outline.js";
import { clamp, square } from "../../math/scalar.js";
import { whereIsZone } from "../../sim/whereabouts.js";
import { across, along, directionTo, moved, offsetTo, turned } from "../bearings.js";
import { clearRunOf } from "../probe.js";
import type { View, Wish } from "../view.js";

/** Radians that it tries to each side. */
const SWERVES = [0.15, 0.35, 0.6, 0.9, 1.25, 1.6, 2.1];
/** s and m that it looks ahead. */
const [FORESIGHT, LEAST_SIGHT, MOST_SIGHT] = [1.8, 16, 50];
/** What a way costs, beside each radian of swerve: for being blocked, and for each radian from its last. */
const COST = { blocked: 5, change: 0.45 };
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

/** The way to go, and the m that are clear along it. */
export function findWay(view: View, { to, onLine = false, hits = 0 }: Wish): { way: Point; run: number } {
  const { self, memory } = view;
  const straight = directionTo(self.at, to);
  const sight = clamp(FORESIGHT * self.speed, LEAST_SIGHT, MOST_SIGHT);
  const reach = Math.min(gapBetween(self.at, to) - hits, sight);
  let best = { way: straight, run: Infinity, swerve: 0, cost: Infinity };
  const consider = (swerve: number): void => {
    let cost = Math.abs(swerve) + (swerve * memory.swerve < 0 ? COST.change * Math.abs(swerve - memory.swerve) : 0);
    if (cost >= best.cost) return;
    const way = swerve === 0 ? straight : turned(straight, swerve);
    const run = Math.min(
      openRunOf(view, way, reach, onLine && swerve === 0),
      onLine ? Infinity : runInTraffic(view, way, reach),
    );
    if (run < Infinity) cost += COST.blocked * (1.4 - run / reach);
    if (cost < best.cost) best = { way, run, swerve, cost };
  };
  if (reach > 1) for (const swerve of [0, ...SWERVES.flatMap((each) => [each, -each])]) consider(swerve);
  memory.swerve = best.swerve;
  return best;
}
