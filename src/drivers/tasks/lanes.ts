// Where across a line to drive: round what stands on it, and past slower machines.
import { gapBetween } from "../../math/outline.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { across, along } from "../bearings.js";
import { sideTakenIn } from "../helms/avoid.js";
import { speedToSlowIn } from "../limits.js";
import type { Line } from "../line.js";
import { clearRunOf } from "../probe.js";
import { THINK_SECONDS, type View } from "../view.js";

/** m between the lanes that it chooses from, and beyond the line's edge that it will go when it must. */
const [LANE, VERGE] = [1.25, 7];
/** s and m that it looks ahead. */
const [FORESIGHT, LEAST_SIGHT, MOST_SIGHT] = [1.6, 14, 60];
/** m that it leaves beside another machine, and behind one. */
const [SIDE_GAP, TAIL_GAP] = [0.9, 1.5];
/** s within which catching a machine up is a reason to pull out. */
const CATCH_UP = 3;
/** m/s under which another machine has stopped, and at which this one then edges round it. */
const [STOPPED, EDGING] = [1.5, 3];
/** m/s at which it moves across the line, and round something fixed; and the m/s under which it may turn as it likes. */
const [SIDESTEP, DODGING, SLOW] = [2.5, 6, 6];
/** m of height between machines that cannot meet. */
const OVERHEAD = 6;
/** What a lane costs: for each m from the best, from the last and off the line, and for being taken or blocked. */
const COST = { wide: 0.1, change: 0.12, verge: 1.2, taken: 6, blocked: 30 };

export interface Place {
  station: number;
  rightward: number;
}

interface Neighbour {
  /** m from its nose to the other's tail, which is negative alongside. */
  gap: number;
  isAhead: boolean;
  rightward: number;
  /** m between their middles at which they pass. */
  berth: number;
  speed: number;
}

function neighboursOn({ self, others }: View, line: Line, here: Place): Neighbour[] {
  const found: Neighbour[] = [];
  for (const { at, velocity, heading, ability } of others) {
    const away = gapBetween(self.at, at);
    if (away > MOST_SIGHT || Math.abs(at.y - self.at.y) > OVERHEAD + away / 4) continue;
    const { station, rightward } = line.locate(at, here.station - away - 4, here.station + away + 4);
    const { way } = line.near(station);
    const [lengthways, sideways] = [Math.abs(along(way, heading)), Math.abs(across(way, heading))];
    const reach = self.ability.halfLength + lengthways * ability.halfLength + sideways * ability.halfWidth;
    const ahead = station - here.station;
    if (ahead < -reach) continue;
    const berth = self.ability.halfWidth + lengthways * ability.halfWidth + sideways * ability.halfLength + SIDE_GAP;
    found.push({ gap: ahead - reach, isAhead: ahead > reach / 2, rightward, berth, speed: along(way, velocity) });
  }
  return found;
}

export interface LaneWish {
  /** m to the right that it would like, and the least and most that are on the line. */
  best: number;
  within: [number, number];
  /** It may leave the line to get round something. */
  mayStray: boolean;
  overtakes: boolean;
  /** m/s that it would go at with the way clear. */
  speed: number;
}

/** The lane to make for, the m/s that the traffic and what stands in it allow, and whether every lane is blocked. */
export function chooseLane(
  view: View,
  line: Line,
  here: Place,
  wish: LaneWish,
): { lane: number; speed: number; isShut: boolean } {
  const { self, memory } = view;
  const neighbours = neighboursOn(view, line, here);
  const [least, most] = wish.within;
  const last = memory.lane ?? clamp(here.rightward, least, most);
  const side = sideTakenIn(view);
  const costOf = (lane: number): number => {
    let cost = COST.wide * Math.abs(lane - wish.best) + COST.change * Math.abs(lane - last);
    if ((lane - here.rightward) * side < -LANE) cost += COST.blocked;
    cost += COST.verge * Math.max(least - lane, lane - most, 0);
    for (const { gap, rightward, berth, speed } of neighbours) {
      const overlap = 1 - Math.abs(lane - rightward) / berth;
      const crosses = (lane - rightward) * (here.rightward - rightward) < 0;
      const closing = Math.min(wish.speed, self.speed + 2 * EDGING) - speed;
      if (gap < 0) cost += COST.taken * (crosses ? 2 : overlap > 0 ? 0.5 + overlap : 0);
      else if (overlap > 0 && closing > 0 && (wish.overtakes || speed < STOPPED))
        cost += COST.taken * (0.6 + 0.4 * overlap) * Math.max(1 - (gap - 2 * TAIL_GAP) / closing / CATCH_UP, 0);
    }
    return cost;
  };
  const verge = wish.mayStray ? VERGE : 0;
  const eased = last + clamp(wish.best - last, -LANE / 6, LANE / 6);
  const lanes = [clamp(eased, least - verge, most + verge)];
  const choices = [{ lane: lanes[0], cost: costOf(lanes[0]) - COST.change * LANE }];
  for (let lane = least - verge; lane <= most + verge; lane += LANE) choices.push({ lane, cost: costOf(lane) });
  choices.sort((a, b) => a.cost - b.cost);

  const sight = clamp(FORESIGHT * self.speed, LEAST_SIGHT, MOST_SIGHT);
  const reach = line.closed ? sight : Math.min(sight, line.length - here.station);
  let isDodging = false;
  let chosen = { lane: last, cost: Infinity, run: Infinity };
  for (const { lane, cost } of choices) {
    if (cost >= chosen.cost) break;
    const path = [self.at, ...[0.5, 0.75, 1].map((share) => line.at(here.station + share * reach, lane))];
    const run = isAloft(view) ? Infinity : clearRunOf(view, path, lane >= least && lane <= most);
    isDodging ||= run < Infinity;
    const total = cost + (run < Infinity ? COST.blocked * (1.3 - Math.min(run / sight, 1)) : 0);
    if (total < chosen.cost) chosen = { lane, cost: total, run };
  }
  memory.lane = chosen.lane;
  // Steering straight for a new lane would throw a fast machine into a weave.
  const sidestep = THINK_SECONDS * (self.speed < SLOW ? Infinity : isDodging ? DODGING : SIDESTEP);
  memory.edging = moveToward(memory.edging ?? here.rightward, chosen.lane, sidestep);

  let speed = speedToSlowIn(view, chosen.run - self.ability.halfLength, 2 * EDGING);
  for (const { gap, isAhead, rightward, berth, speed: its } of neighbours) {
    const isInTheWay = (at: number): boolean => Math.abs(at - rightward) < berth - SIDE_GAP / 2;
    if (!isAhead || !isInTheWay(here.rightward)) continue;
    const room = gap - TAIL_GAP - (wish.overtakes ? 0 : self.speed / 2);
    const behind = Math.max(its, 0) + (room > 0 ? speedToSlowIn(view, room) : room);
    speed = Math.min(speed, Math.max(behind + (isInTheWay(chosen.lane) ? 0 : 1), its < STOPPED ? EDGING : STOPPED));
  }
  return { lane: memory.edging, speed, isShut: chosen.run < LEAST_SIGHT };
}

/** It goes over or under what a car or a boat must go round. */
export function isAloft({ self: { ability } }: View): boolean {
  return (
    ability.goes === "hover" || ability.goes === "wings" || ability.craft.buoyant || ability.craft.style === "dive"
  );
}
