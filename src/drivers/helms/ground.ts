// Wheels, tracks, skis and legs.
import { gapBetween } from "../../math/outline.js";
import { clamp, lerp, square } from "../../math/scalar.js";
import { sin } from "../../math/trig.js";
import { angleTo, directionOf } from "../bearings.js";
import { corneringOf, fullCorneringOf, speedToSlowIn } from "../limits.js";
import type { Actions, View, Wish } from "../view.js";
import { findWay, openRunOf, runInArena } from "./avoid.js";
import { backOut, startBacking } from "./unstick.js";

/** rad/s of a skid turn at full steering. */
const SKID_RATE = 1.4;
/** s and m: the furthest ahead that it takes an aim to be, so that it turns to a far one briskly. */
const [SOON, NEAR] = [0.7, 7];
/** s of its present turning that it allows for, as the steering takes time to unwind. */
const LAG = 0.12;
/** m/s that it may always do, in a turn or towards something in its way. */
const CRAWL = 3.5;
/** m/s too fast at which the brakes are full on. */
const FULL_BRAKING = 2.5;
/** s that it backs for, at most, in a three-point turn. */
const THREE_POINT = 2.5;
/** Steering beyond this makes the brake a handbrake. */
const STRAIGHT = 0.1;
/** The share of each new measure of its cornering that it believes, and the least and most that it will. */
const [LEARNING, LEAST_BITE, MOST_BITE] = [0.06, 0.35, 1.35];

/** Thoughts that a turn takes to settle. */
const SETTLING = 5;

/** At speed, steering asks for a share of the most that the machine can take. So what it then does tells what that is. */
function learnCornering(view: View): void {
  const { self, memory } = view;
  const { steer = 0 } = memory.actions;
  const full = fullCorneringOf(view);
  const side = Math.abs(steer) > 0.4 ? Math.sign(steer) : 0;
  memory.turning = side * memory.turning > 0 ? memory.turning + side : side;
  const isTelling =
    Math.abs(memory.turning) > SETTLING && square(self.ahead) > 1.5 * full * Math.max(self.ability.turnRadius, 6);
  if (!isTelling || self.ahead < 0 || self.turnRate * steer <= 0) return;
  const shown = (memory.bite * self.turnRate * self.ahead) / steer / full;
  memory.bite = lerp(memory.bite, clamp(shown, LEAST_BITE, MOST_BITE), LEARNING);
}

export function pedalsFor({ self: { ability, ahead } }: View, speed: number, steer: number): Actions {
  const excess = ahead - speed;
  const cruise = ability.motored ? speed / ability.topSpeed : 0.4;
  if (excess < 0.5) return { throttle: clamp(cruise - excess / (ability.motored ? 6 : 2), 0.1, 1) };
  const braking = Math.min(excess / FULL_BRAKING, 1);
  return { throttle: -braking, brake: Math.abs(steer) < STRAIGHT ? braking : 0 };
}

export function driveOnGround(view: View, wish: Wish): Actions {
  const { self, memory, stage } = view;
  const { turnRadius, halfLength } = self.ability;
  if (wish.speed === 0) {
    memory.anchor = memory.backing = undefined;
    return { brake: 1 };
  }
  learnCornering(view);
  const { way, run } = findWay(view, wish);
  const turn = angleTo(self.heading, way);
  const away = gapBetween(self.at, wish.to);
  const backing = backOut(view, turn);
  if (backing) return backing;

  const isSwerving = memory.swerve?.time === view.time;
  const isSharp = Math.abs(turn) > 0.7;
  const roomAhead =
    isSharp || isSwerving ? openRunOf(view, self.heading, halfLength + 2 + self.speed, wish.onLine) : Infinity;
  const isInsideTurn = !isSwerving && away < 1.8 * turnRadius * Math.abs(sin(turn));
  if (isSharp && turnRadius > 0 && self.speed < 1.5 * CRAWL && (isInsideTurn || roomAhead < halfLength + 2.5))
    startBacking(view, Math.sign(turn), THREE_POINT, true);

  const speed = Math.max(Math.abs(self.ahead), 1);
  const look = Math.min(away, Math.max(SOON * speed, NEAR));
  // In a slide it is the path that has to come round, and not only the nose.
  const slip = self.ahead > 2 * CRAWL ? angleTo(self.heading, directionOf(self.velocity)) : 0;
  const bendFor = (angle: number): number => (2 * sin(clamp(angle, -Math.PI / 2, Math.PI / 2))) / Math.max(look, 1);
  const bend = bendFor(turn - slip / 2);
  const full = fullCorneringOf(view) / speed;
  const rate = turnRadius > 0 ? bend * speed : bend * Math.max(speed, NEAR);
  const most = Math.min(turnRadius > 0 ? speed / turnRadius : SKID_RATE, full);
  const damping = speed > CRAWL ? (2 * LAG * speed * (rate - self.turnRate)) / Math.max(look, NEAR) : 0;
  const steer = clamp((rate + damping) / most, -1, 1) * (turnRadius > 0 && self.ahead < -0.5 ? -1 : 1);

  // On a line the bends have been allowed for, and this only catches a machine that has been thrown off it.
  const forTurn = Math.sqrt(((wish.onLine ? 1.8 : 1.2) * corneringOf(view)) / Math.abs(bendFor(turn)));
  const edge = stage.level.course.arena ? runInArena(view, self.heading, 3 * self.speed + halfLength) : Infinity;
  const forRoom = speedToSlowIn(view, Math.min(run, roomAhead, edge) - halfLength - 1, CRAWL);
  const wanted = Math.min(wish.speed, Math.max(forTurn, CRAWL), forRoom);
  if (turnRadius === 0 && Math.abs(turn) > 1 && self.speed < CRAWL && self.ability.motored) return { steer };
  return { steer, ...pedalsFor(view, wanted, steer) };
}
