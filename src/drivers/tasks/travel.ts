// Tasks that go somewhere: racing, following and parking.
import type { Checkpoint } from "../../level/course.js";
import { gapBetween } from "../../math/outline.js";
import { length, type Vec3 } from "../../math/vec3.js";
import { nextAimOf, whereIsZone } from "../../sim/whereabouts.js";
import { speedToSlowIn } from "../limits.js";
import type { Line } from "../line.js";
import { BEFORE_GATES, lineOfCircuit, lineOfGates, lineOfRoute } from "../lines.js";
import type { View, Wish } from "../view.js";
import { followLine, placeOn } from "./follow-line.js";
import type { Place } from "./lanes.js";
import { quarryOf } from "./quarry.js";

/** m past a gate at which it has been missed, and beyond which a closed line's gate is taken to be a lap ahead. */
const [MISSED, LAPPED] = [8, 60];
/** m from a place within which it has arrived, and that it keeps behind what it follows. */
const [ARRIVED, FOLLOWING] = [2, 8];
/** m/s at which it turns back for a gate, or passes over something that it must collect. */
const PASSING = 10;
/** m that it rolls on past the finish, and more for each place behind it, to leave room for those. */
const [RUN_OUT, PARKING] = [15, 8];

export const stay = ({ self }: View): Wish => ({ to: self.at, speed: 0 });

export function routeOf({ stage, brief }: View): Line | undefined {
  const route = brief.route && stage.level.course.routes.find(({ id }) => id === brief.route);
  return route ? lineOfRoute(stage, route) : undefined;
}

export function keepTo(view: View, line: Line, races = false): Wish {
  return followLine(view, line, placeOn(view, line), { races, stops: true });
}

/** `passing` is the m/s to get there at. */
function goTo(view: View, to: Vec3, passing = 0): Wish {
  const away = gapBetween(view.self.at, to);
  const speed = passing === 0 && away < ARRIVED ? 0 : speedToSlowIn(view, away - ARRIVED / 2, passing);
  return { to, speed, gateIn: away, hits: ARRIVED };
}

const gatesOnLines = new WeakMap<Line, Map<string, Place>>();

/** Where a gate is beside a line that was not drawn through it. On a closed one, that is the next time round. */
function placeOfGate(line: Line, { gate, position }: Checkpoint, station: number): Place {
  const known = gatesOnLines.get(line) ?? new Map<string, Place>();
  gatesOnLines.set(line, known);
  if (!known.has(gate)) known.set(gate, line.locate(position));
  const place = known.get(gate)!;
  const laps = line.closed ? Math.ceil((station - Math.min(LAPPED, line.length / 4) - place.station) / line.length) : 0;
  return { ...place, station: place.station + laps * line.length };
}

function raceThroughGates(view: View, line: Line, isRoute: boolean): Wish | undefined {
  const { self, memory, stage } = view;
  const { checkpoints } = stage.level.course;
  const passed = self.progress.done.filter(({ kind }) => kind === "checkpoint").length;
  const next = checkpoints[passed] as Checkpoint | undefined;
  const mark = (i: number): number => line.marks[Math.min(i + BEFORE_GATES, line.marks.length - 1)];
  const here = placeOn(view, line, isRoute ? undefined : [mark(passed - 1), mark(passed)]);
  if (!next) return undefined;
  const place = isRoute ? placeOfGate(line, next, here.station) : { station: mark(passed), rightward: 0 };
  if (here.station > place.station + MISSED) memory.missed = next.id;
  if (memory.missed !== next.id)
    return followLine(view, line, here, {
      races: true,
      stops: false,
      gate: { ...place, radius: next.radius, y: next.position.y },
    });
  memory.station = undefined;
  return goTo(view, next.position, PASSING);
}

/** Past the finish it keeps rolling for a while, so that it does not block the line. */
function runOut(view: View, line: Line | undefined): Wish {
  const { self, memory } = view;
  const { outcome } = self.progress;
  if (!line || !outcome?.place) return stay(view);
  const here = placeOn(view, line);
  memory.finishedAt ??= here.station;
  const left = memory.finishedAt + RUN_OUT + PARKING * (view.others.length + 1 - outcome.place) - here.station;
  if (left < 1 || (!line.closed && here.station >= line.length && self.speed < 1)) return stay(view);
  const wish = followLine(view, line, here, { races: false, stops: false });
  return { ...wish, speed: Math.min(wish.speed, speedToSlowIn(view, left)) };
}

export function race(view: View): Wish {
  const { stage, frame, self } = view;
  const { goals } = stage.level.course;
  const route = routeOf(view);
  const line = route ?? lineOfGates(stage);
  if (self.progress.outcome?.won || self.progress.outcome?.place) return runOut(view, line);
  const toGate = line && raceThroughGates(view, line, !!route);
  if (toGate) return toGate;

  const aim = nextAimOf(stage.level, frame, self.number);
  const lap = line ?? (aim ? undefined : lineOfCircuit(stage));
  // One that cannot win has no finish to stop it.
  const holds = !!self.progress.outcome || goals.some(({ hold }) => hold > 0);
  if (lap) {
    const here = placeOn(view, lap);
    const isNear = aim && gapBetween(aim, self.at) < Math.max(LAPPED / 2, self.speed * 1.5);
    // A route that leads to the goal is kept to until that is near. A lap is left for it at once.
    const leadsOn = !aim || (!lap.closed && here.station < lap.length - ARRIVED && !isNear);
    if (leadsOn) return followLine(view, lap, here, { races: true, stops: holds || !aim });
  }
  if (!aim) return stay(view);
  const isGoal = goals.some(({ position }) => position === aim);
  return goTo(view, aim, isGoal ? (holds ? 0 : Infinity) : PASSING);
}

export function follow(view: View): Wish {
  const route = routeOf(view);
  if (route) return keepTo(view, route);
  const leader = quarryOf(view);
  if (!leader) return stay(view);
  const room = gapBetween(view.self.at, leader.at) - leader.radius - view.self.ability.halfLength - FOLLOWING;
  const speed = length(leader.velocity) + (room > 0 ? speedToSlowIn(view, room) : room);
  return { to: leader.at, speed: speed < 1 ? 0 : speed, hits: leader.radius + FOLLOWING };
}

/** It stays where it is, unless it has a route to the place, or a zone to stand in. */
export function park(view: View): Wish {
  const { stage, frame, brief } = view;
  const route = routeOf(view);
  const onRoute = route && keepTo(view, route);
  const zone = stage.level.course.zones.find(({ id }) => id === brief.goal);
  if (onRoute && (!zone || view.memory.station! < route.length - FOLLOWING)) return onRoute;
  return zone ? goTo(view, whereIsZone(stage.level, frame, zone).position) : stay(view);
}
