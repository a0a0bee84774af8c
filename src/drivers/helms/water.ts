// What is pushed along and steered, and drifts wide in a turn: boats, submarines, hovercraft and airships.
import { gapBetween, type Point } from "../../math/outline.js";
import { clamp, DEGREE, smoothstep } from "../../math/scalar.js";
import { WIND } from "../../sim/wind.js";
import { along, angleTo, directionOf, directionTo, turned } from "../bearings.js";
import { speedToSlowIn } from "../limits.js";
import { isAloft } from "../tasks/lanes.js";
import type { Actions, View, Wish } from "../view.js";
import { findWay } from "./avoid.js";
import { heightFor } from "./height.js";
import { backOut } from "./unstick.js";

/** Steering for each radian off course, and against each rad/s of turning. */
const [TURN_GAIN, DAMPING] = [2.2, 1.1];
/** Radians that it points inside its course for each that it is drifting wide, and at the most. */
const [CRABBING, MOST_CRAB] = [0.8, 0.7];
/** m/s that keeps a rudder working. */
const STEERAGE = 4;
/** m off its height at which it asks for all its lift, and the s of its climb that it allows for. */
const [FULL_LIFT, LIFT_LAG] = [4, 1.2];
const UPWIND = directionOf({ x: -WIND.x, z: -WIND.z });
/** Radians off the wind that it beats at, and that its aim must lie on the other side before it goes about. */
const [CLOSE_HAULED, LAY_LINE] = [52 * DEGREE, 35 * DEGREE];

/** A sail cannot point into the wind, so it makes for such a place in tacks. */
function sailable({ memory, self }: View, way: Point): Point {
  const offWind = angleTo(UPWIND, way);
  if (Math.abs(offWind) > LAY_LINE) memory.tack = Math.sign(offWind);
  memory.tack ||= Math.sign(angleTo(UPWIND, self.heading)) || 1;
  return Math.abs(offWind) < CLOSE_HAULED ? turned(UPWIND, memory.tack * CLOSE_HAULED) : way;
}

function liftFor(view: View, wish: Wish): number {
  const { self, stage } = view;
  const { style, buoyant } = self.ability.craft;
  if (style !== "dive" && !buoyant) return 0;
  const error = heightFor(view, wish) - self.at.y;
  if (style === "dive" && wish.to.y > stage.terrain.waterLevel - 1) return Number(error > 1.5);
  return clamp((error - LIFT_LAG * self.velocity.y) / FULL_LIFT, -1, 1);
}

export function driveOnWater(view: View, wish: Wish): Actions {
  const { self, memory } = view;
  const { craft, halfLength } = self.ability;
  const lift = liftFor(view, wish);
  if (wish.speed === 0) {
    memory.anchor = memory.backing = undefined;
    return { lift, brake: 1, throttle: craft.sails || Math.abs(self.ahead) < 1 ? 0 : -self.ahead / STEERAGE };
  }
  const found = isAloft(view) ? { way: directionTo(self.at, wish.to), run: Infinity } : findWay(view, wish);
  const way = craft.sails ? sailable(view, found.way) : found.way;
  const off = angleTo(self.heading, way);
  const backing = craft.sails || craft.buoyant ? undefined : backOut(view, off);
  if (backing) return { ...backing, lift };
  const isUnderWay = along(way, self.velocity) > 0 && !craft.sails;
  const drift = isUnderWay ? smoothstep(1, STEERAGE, self.speed) * angleTo(directionOf(self.velocity), way) : 0;
  const turn = off + clamp(CRABBING * drift, -MOST_CRAB, MOST_CRAB);
  const steer = clamp(TURN_GAIN * turn - DAMPING * self.turnRate, -1, 1);
  if (craft.sails) return { steer, throttle: self.ahead > wish.speed + 1 ? 0.3 : 1 };
  const forTurn = STEERAGE + gapBetween(self.at, wish.to) / (4 * Math.abs(off) + 0.01);
  // It cannot climb or dive as fast as it can go, so it waits for its height.
  const forHeight =
    Math.abs(lift) < 1 ? Infinity : ((wish.gateIn ?? Infinity) * 2) / Math.abs(wish.to.y - self.at.y) + 1;
  const speed = Math.min(wish.speed, forTurn, forHeight, speedToSlowIn(view, found.run - halfLength, STEERAGE));
  const throttle = clamp(0.5 + (speed - self.ahead) / 3, Math.abs(steer) > 0.5 ? 0.25 : -1, 1);
  return { steer, throttle, lift };
}
