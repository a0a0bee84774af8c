// Keeping to a line, as fast as its bends and crests allow.
import { gapBetween } from "../../math/outline.js";
import { clamp, square } from "../../math/scalar.js";
import { sideTakenIn } from "../helms/avoid.js";
import { brakingOf, corneringOf, speedToSlowIn, topSpeedOf } from "../limits.js";
import { LINE_STEP, type Line } from "../line.js";
import { THINK_SECONDS, type View, type Wish } from "../view.js";
import { chooseLane, isAloft, type Place } from "./lanes.js";

/** m that it is looked for behind and ahead of where it last was, and off the line at which it is looked for anew. */
const [BEHIND, AHEAD, LOST] = [12, 24, 40];
/** s, and m at the least, ahead of it that it steers for. */
const LOOK = { ground: [0.55, 7], water: [1.5, 12], hover: [1, 10], wings: [3, 60] };
/** Times gravity by which the ground may fall away under it. Over 1, it leaves the ground for a moment. */
const CREST = 1.5;
/** m: the radius of a bend for which it goes right to the inside. */
const TIGHT_BEND = 45;
/** m before a gate within which it keeps to what will take it through. */
const LINING_UP = 25;
/** m ahead that it rejoins a line which is blocked. */
const BEYOND = 20;
/** m from the end of a line at which it has arrived. It sets off again only if it is pushed well back. */
const THE_END = 1.5;

/** Where it is beside a line. `span` is the stretch to search if it has no memory of that. */
export function placeOn({ self, memory }: View, line: Line, span: [number, number] = [0, line.length]): Place {
  const last = memory.station;
  let here = last === undefined ? undefined : line.locate(self.at, last - BEHIND, last + AHEAD);
  if (!here || gapBetween(line.at(here.station), self.at) > LOST + line.width) here = line.locate(self.at, ...span);
  memory.station = here.station;
  return here;
}

function speedFor(view: View, line: Line, station: number): number {
  const { self, frame, nerve } = view;
  const grips = !self.ability.slides;
  const braking = brakingOf(view, grips ? line.goingAt(station).grip : 1);
  const lag = 2 * THINK_SECONDS * self.speed;
  let limit = square(Math.min(topSpeedOf(view), self.speed + 15));
  for (let ahead = 0; 2 * braking * (ahead - lag) < limit; ahead += LINE_STEP) {
    const { grip, crest } = grips ? line.goingAt(station + ahead) : { grip: 1, crest: 0 };
    const forBend = corneringOf(view, grip) / Math.abs(line.near(station + ahead).bend);
    const forCrest = crest > 0 ? (CREST * nerve.cornering * Math.max(frame.gravity, 1)) / crest : Infinity;
    limit = Math.min(limit, Math.min(forBend, forCrest) + 2 * braking * Math.max(ahead - lag, 0));
  }
  return Math.sqrt(limit);
}

export interface Manner {
  races: boolean;
  /** It comes to rest at the end of an open line. */
  stops: boolean;
  /** The next thing to pass through: where it is beside the line, its radius and its height. */
  gate?: Place & { radius: number; y: number };
}

export function followLine(view: View, line: Line, here: Place, { races, stops, gate }: Manner): Wish {
  const { self, nerve, memory } = view;
  const { halfWidth, halfLength, goes, slides, turnRadius } = self.ability;
  const [seconds, least] = LOOK[goes === "ground" && slides ? "water" : goes];
  const look = Math.max(seconds * self.speed + halfLength / 2, least, turnRadius, Math.abs(here.rightward));
  const left = line.closed || !stops ? Infinity : line.length - here.station;
  memory.arrived = left < (memory.arrived ? 4 * THE_END : THE_END);
  const free = Math.min(speedFor(view, line, here.station), memory.arrived ? 0 : speedToSlowIn(view, left, 2));

  const room = Math.max(line.width / 2 - halfWidth, 0);
  const gateIn = gate ? gate.station - here.station : Infinity;
  const isLiningUp = !!gate && gateIn < LINING_UP + look;
  const opening = gate ? Math.max(0.8 * gate.radius - halfWidth, 0) : 0;
  const through = (lane: number): number =>
    isLiningUp ? clamp(lane, gate.rightward - opening, gate.rightward + opening) : lane;
  // Steering for a point ahead already cuts a corner, so the inside is only leaned to.
  const inside = races && !isAloft(view) ? clamp(TIGHT_BEND * line.near(here.station + 2 * look).bend, -1, 1) : 0;
  const { lane, speed, isShut } = chooseLane(view, line, here, {
    best: through(0.5 * nerve.lead * inside * room),
    within: [through(-room), through(room)],
    mayStray: !isLiningUp || gateIn > LINING_UP,
    overtakes: races,
    speed: free,
  });
  // It then makes for the line beyond, and leaves it to the helm to find a way round.
  if (isShut || sideTakenIn(view) !== 0) {
    const beyond = Math.min(Math.max(BEYOND, look), Math.max(gateIn, look));
    return { to: line.at(here.station + beyond, through(0)), speed: Math.min(free, speed), onLine: true, gateIn };
  }
  const to = line.at(here.station + (goes === "hover" ? Math.min(look, left) : look), lane);
  // The line may climb or fall on beyond a ring, which must be met at its own height.
  if (gate && gateIn < look) to.y = gate.y;
  return {
    to,
    speed: Math.min(free, speed),
    onLine: Math.abs(here.rightward) < line.width,
    gateIn: Math.min(gateIn, left),
  };
}
