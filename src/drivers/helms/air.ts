// What flies: on rotors or thrusters, or on wings. The seat's assist keeps it steady, as it does for a player.
import { stallSpeedOf } from "../../machine/wiring/shared/flight.js";
import { gapBetween } from "../../math/outline.js";
import { AIR_DENSITY, clamp, DEGREE, smoothstep } from "../../math/scalar.js";
import { atan2, sin } from "../../math/trig.js";
import { across, along, angleTo, directionOf, directionTo, moved, offsetTo } from "../bearings.js";
import type { Actions, View, Wish } from "../view.js";
import { heightFor } from "./height.js";

/** m/s at full lift. */
const CLIMB_RATE = 8;
/** Of its most lean, what it asks for each m/s that it is off. */
const LEAN_GAIN = 0.3;
/** The least stick that the assist takes as held. With none, it would lean to stop. */
const HELD = 1 / 16;

const held = (stick: number): number => (Math.abs(stick) < HELD ? HELD * (Math.sign(stick) || 1) : stick);

export function flyOnThrust(view: View, wish: Wish): Actions {
  const { self, stage } = view;
  const { at, heading, velocity, ability } = self;
  const away = gapBetween(at, wish.to);
  // With nowhere to go it stays as it is, on the ground or in the air.
  if (wish.to === at) return {};
  const hasArrived = wish.speed === 0 && (wish.gateIn ?? Infinity) < 3;
  const rise = (hasArrived ? wish.to.y : heightFor(view, wish)) - at.y;
  const lift = clamp((1.2 * rise - 0.3 * velocity.y) / CLIMB_RATE, -1, 1);
  const way = directionTo(at, wish.to);
  const steer = away > 4 ? clamp(1.5 * angleTo(heading, way) - 0.4 * self.turnRate, -1, 1) : 0;
  if (wish.speed === 0) return { lift, steer };
  const altitude = at.y - ability.weightHeight - stage.terrain.floorAt(at.x, at.z);
  if (altitude < 1 && rise > 0) return { lift: Math.max(lift, 0.5) };
  // It waits for its height, since it can go along much faster than it climbs.
  const forHeight =
    3 + (0.6 * CLIMB_RATE * Math.min(wish.gateIn ?? Infinity, rise > 0 ? 30 : Infinity)) / Math.abs(rise);
  const speed = Math.min(wish.speed, forHeight, self.speed + 8);
  const error = offsetTo(velocity, moved({ x: 0, z: 0 }, way, speed));
  const [ahead, rightward] = [LEAN_GAIN * along(heading, error), LEAN_GAIN * across(heading, error)];
  // Holding its line comes before gaining speed.
  const forward = clamp(ahead, -1, 1 - 0.6 * Math.min(Math.abs(rightward), 1));
  const throttle = ability.craft.pushesAhead && !ability.craft.liftsOnThrottle ? Math.max(forward, 0) : 0;
  return { lift, steer, throttle, pitch: held(-forward), roll: held(clamp(rightward, -1, 1)) };
}

/** Radians at full stick. */
const [STEEPEST_CLIMB, STEEPEST_BANK] = [26 * DEGREE, 55 * DEGREE];
/** Times its stalling speed: the least that it flies at, and where it raises its nose to take off. */
const [SAFE_MARGIN, ROTATION] = [1.6, 1.15];
/** m over the ground between which it comes to bank freely. */
const BANKING_HEIGHTS = [1, 7] as const;

export function flyOnWings(view: View, wish: Wish): Actions {
  const { self, stage, frame, memory } = view;
  const { at, heading, velocity, ability, entrant } = self;
  const air = Math.max(stage.level.air, 0.01) * AIR_DENSITY;
  const stall = stallSpeedOf(entrant.facts.mass * frame.gravity, ability.craft.wingArea, air);
  const altitude = at.y - ability.weightHeight - stage.terrain.floorAt(at.x, at.z);
  const isDown = altitude < 1 || entrant.readings.some(({ press }) => press > 0);
  if (isDown && wish.speed === 0) return { brake: 1 };
  const way = directionTo(at, wish.to);
  if (isDown) {
    // It takes off the way that it faces, which is where the runway is.
    const steer = clamp(angleTo(heading, way), -0.15, 0.15) * Number(self.speed < stall / 2) - self.turnRate / 2;
    return { throttle: 1, steer, pitch: self.speed > ROTATION * stall ? 0.5 : 0 };
  }

  const away = gapBetween(at, wish.to);
  const turn = angleTo(directionOf(velocity), way);
  const speed = Math.max(self.speed, 1);
  const gravity = Math.max(frame.gravity, 1);
  // A place inside its turning circle would be circled for ever, so it flies on and comes back.
  const radius = (speed * speed) / gravity;
  if (!wish.onLine && away < 1.6 * radius * Math.abs(sin(turn)) && Math.abs(turn) > 1) memory.tack = 1;
  else if (wish.onLine || away > 2.5 * radius) memory.tack = 0;
  const look = clamp(away, 2 * speed, 3 * speed);
  const sideways = (2 * speed * speed * sin(clamp(turn - 0.7 * self.turnRate, -Math.PI / 2, Math.PI / 2))) / look;
  const bank = wish.speed === 0 ? 0.6 : memory.tack ? 0 : atan2(sideways, gravity) / STEEPEST_BANK;
  const mostBank = smoothstep(...BANKING_HEIGHTS, altitude - ability.halfWidth / 4) + 0.1;
  const path = atan2(
    heightFor(view, memory.tack || wish.speed === 0 ? { ...wish, gateIn: undefined } : wish) - at.y,
    look,
  );
  const climb = path + 0.5 * (path - atan2(velocity.y, speed));
  const wanted = Math.max(wish.speed, SAFE_MARGIN * stall);
  return {
    throttle: clamp(0.6 + (wanted - speed) / 5 + path, 0.1, 1),
    roll: clamp(clamp(bank, -1, 1), -mostBank, mostBank),
    pitch: held(clamp(climb / STEEPEST_CLIMB, -0.7, 1)),
  };
}
