// Tasks that are about another machine or a ball: ramming, chasing, fleeing, shooting and football.
import { gapBetween, type Point } from "../../math/outline.js";
import { clamp, length2, minBy, sum } from "../../math/scalar.js";
import { addScaled, type Vec3 } from "../../math/vec3.js";
import { whereIsZone } from "../../sim/whereabouts.js";
import { across, along, directionTo, moved, offsetTo, turned } from "../bearings.js";
import { openRunOf } from "../helms/avoid.js";
import { speedToSlowIn } from "../limits.js";
import type { View, Wish } from "../view.js";
import { quarriesOf, quarryOf, type Quarry } from "./quarry.js";
import { keepTo, routeOf, stay } from "./travel.js";

/** m within which one that patrols a route leaves it for its target. */
const NOTICE = 45;
/** s ahead that a target's motion is trusted for. */
const LONGEST_LEAD = 1.5;
/** m/s faster than its target at which a chaser arrives. */
const CLOSING = 3;
/** m beyond which a threat is no reason to move, and that it looks for a way out. */
const [SAFE, ESCAPE] = [90, 30];
/** Ways out that it compares. */
const WAYS = 12;
/** m from which it shoots. */
const RANGE = 40;

function meetingPlaceOf({ self, nerve }: View, { at, velocity }: Quarry): Vec3 {
  const seconds = Math.min(gapBetween(self.at, at) / Math.max(self.speed, 8), LONGEST_LEAD);
  return addScaled(at, { ...velocity, y: 0 }, nerve.lead * seconds);
}

function hunt(view: View, speedFor: (quarry: Quarry, gap: number) => number): Wish {
  const quarry = quarryOf(view);
  const route = routeOf(view);
  const away = quarry ? gapBetween(quarry.at, view.self.at) : Infinity;
  if (route && away > NOTICE) return keepTo(view, route, true);
  if (!quarry) return stay(view);
  view.memory.station = undefined;
  const to = meetingPlaceOf(view, quarry);
  const reach = quarry.radius + view.self.ability.halfLength;
  return { to, speed: speedFor(quarry, away - reach), hits: reach + gapBetween(to, quarry.at), gateIn: away };
}

export const ram = (view: View): Wish => hunt(view, () => Infinity);

export const chase = (view: View): Wish =>
  hunt(view, ({ at, velocity }, gap) => {
    const fleeing = Math.max(along(directionTo(view.self.at, at), velocity), 0);
    return fleeing + speedToSlowIn(view, gap, CLOSING);
  });

export function flee(view: View): Wish {
  const { self } = view;
  const route = routeOf(view);
  if (route) return keepTo(view, route, true);
  const threats = quarriesOf(view).filter(({ at }) => gapBetween(at, self.at) < SAFE);
  if (threats.length === 0) return stay(view);
  const ways = Array.from({ length: WAYS }, (_, i) => turned(self.heading, (2 * Math.PI * i) / WAYS));
  const dangerOf = (way: Point): number => {
    const run = Math.min(openRunOf(view, way, ESCAPE), ESCAPE);
    const nearness = (metres: number): number =>
      sum(threats, ({ at }) => ESCAPE / (gapBetween(at, moved(self.at, way, metres)) + 3));
    return nearness(run) + nearness(run / 3) / 2 + (1 - run / ESCAPE) - 0.25 * along(way, self.heading);
  };
  return { to: { ...moved(self.at, minBy(ways, dangerOf)!, ESCAPE), y: self.at.y }, speed: Infinity };
}

/** The gunner works the gun. This only brings it within range, and for a fixed gun points the machine. */
export function shoot(view: View): Wish {
  const { self } = view;
  const route = routeOf(view);
  if (route) return keepTo(view, route);
  if (self.ability.gun < 0) return ram(view);
  const quarry = quarryOf(view);
  if (!quarry) return stay(view);
  const to = meetingPlaceOf(view, quarry);
  const room = gapBetween(self.at, quarry.at) - quarry.radius - RANGE;
  const isLaid = self.ability.hasTurret || along(self.heading, directionTo(self.at, to)) > 0.9995;
  const speed = room > 0 ? speedToSlowIn(view, room, CLOSING) : isLaid ? 0 : CLOSING;
  return { to, speed, hits: quarry.radius + RANGE / 4 };
}

/** The cosine of the angle off the line to the goal within which it goes for the ball. */
const LINED_UP = 0.7;
/** m/s faster than the ball at which it strikes, and at which it works its way round. */
const [STRIKE, CIRCLING] = [6, 7];
/** m/s that it means the ball to have, which sets how far it plays against the ball's drift. */
const PLAYED = 20;
/** m ahead on the line through the ball that it steers for. */
const RUN_IN = 6;

export function ball(view: View): Wish {
  const { self, stage, frame, brief, nerve } = view;
  const { zones, goals } = stage.level.course;
  const quarry = quarryOf(view);
  const zone = zones.find(({ id }) => id === brief.goal);
  const goal = zone ? whereIsZone(stage.level, frame, zone).position : goals[0]?.position;
  if (!quarry || !goal) return ram(view);
  const { halfWidth, halfLength, turnRadius } = self.ability;
  const reach = quarry.radius + halfLength;
  const seconds = clamp((gapBetween(self.at, quarry.at) - reach) / Math.max(self.speed, CIRCLING), 0, LONGEST_LEAD);
  const at = addScaled(quarry.at, { ...quarry.velocity, y: 0 }, nerve.lead * seconds);
  const home = directionTo(at, goal);
  const shot = turned(home, clamp(-across(home, quarry.velocity) / PLAYED, -0.5, 0.5));
  const offset = offsetTo(at, self.at);
  const [behind, aside] = [-along(shot, offset), across(shot, offset)];
  const away = length2(behind, aside);
  const rolling = Math.max(along(shot, quarry.velocity), 0);
  if (behind > LINED_UP * away) {
    // A flat nose sends the ball the way that it faces, so it joins the line through the ball before it gets there.
    const to = { ...moved(at, shot, Math.max(RUN_IN, self.speed / 2) - behind), y: at.y };
    const strike = STRIKE * nerve.speed * Math.max(along(shot, self.heading), 0.5);
    return { to, speed: rolling + speedToSlowIn(view, away - 2 * reach, strike), hits: away, gateIn: away };
  }
  // It passes the ball wide enough to turn in behind it in one sweep.
  const berth = Math.max(quarry.radius + halfWidth + 2, 1.6 * turnRadius);
  const isPast = behind > 0;
  const side = (Math.sign(aside) || 1) * (isPast ? berth / 2 : berth);
  const to = { ...moved(at, shot, -(isPast ? reach + berth + RUN_IN : reach), side), y: at.y };
  return { to, speed: speedToSlowIn(view, gapBetween(self.at, to), CIRCLING * nerve.speed) };
}
