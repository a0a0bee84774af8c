// Lays a machine's gun on its driver's target, and fires when a shot would land near.
import { AIM_ACTIONS } from "../machine/turrets.js";
import { gapBetween } from "../math/outline.js";
import { rotate } from "../math/quat.js";
import { compose } from "../math/transform.js";
import { sin } from "../math/trig.js";
import { add, addScaled, AXES, distance, length, normalize, scale, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { poseAt } from "../sim/frame.js";
import { flightOf, type ShotKind } from "../sim/shots.js";
import { along, directionOf } from "./bearings.js";
import { quarryOf } from "./tasks/quarry.js";
import type { Actions, View } from "./view.js";

/** m beyond which it holds its fire, and within which it runs its saws. */
const [FURTHEST, CUTTING] = [140, 8];
/** m by which a shot may be expected to miss. */
const NEAR_ENOUGH = 1;
/** Steps each way of an aim, as for a player's. */
const AIM_STEPS = 1000;
/** Rounds of bettering an aim. */
const ROUNDS = 4;

export function workWeapons(view: View): Actions {
  const { self, brief, frame, nerve, time } = view;
  const { gun, hasTurret, hasCutter } = self.ability;
  const isArmed = brief.task === "shoot" ? gun >= 0 || hasCutter : brief.task === "ram" && hasCutter;
  const quarry = isArmed && quarryOf(view);
  if (!quarry) return {};
  const away = gapBetween(self.at, quarry.at) - quarry.radius;
  if (brief.task !== "shoot" || gun < 0) return { fire: Number(away < CUTTING + self.ability.halfLength) };
  if (away > FURTHEST) return {};

  const { facts, map, motions } = self.entrant;
  const mount = facts.behaviorMounts[gun];
  const { position: from, rotation } = compose(
    poseAt(motions, map.owners[mount]),
    facts.plan.mounts[mount].localTransform,
  );
  const { muzzleSpeed, fires: kind = "shot" } = facts.plan.behaviors[gun].props as {
    muzzleSpeed: number;
    fires?: ShotKind;
  };
  const wobble = scale(
    vec3(sin(1.3 * time + self.number), 0.4 * sin(1.7 * time), sin(0.9 * time + 2)),
    nerve.wobble * away,
  );
  const targetAt = (seconds: number): Vec3 => addScaled(add(quarry.at, wobble), quarry.velocity, nerve.lead * seconds);
  let seconds = distance(from, quarry.at) / muzzleSpeed;
  let direction = normalize(sub(quarry.at, from));
  for (let round = 0; round < ROUNDS; round++) {
    const velocity = addScaled(self.velocity, direction, muzzleSpeed);
    const flown = sub(flightOf({ kind, from, velocity, direction }, frame.gravity, seconds), from);
    const wanted = sub(targetAt(seconds), from);
    direction = normalize(add(direction, sub(normalize(wanted), normalize(flown))));
    seconds *= Math.sqrt(length(wanted) / (length(flown) || 1));
  }
  const barrel = rotate(rotation, UNIT.z);
  // Few guns can be raised, so it fires once the bearing is right, and the height roughly so.
  const isOnBearing = along(directionOf(barrel), directionOf(direction)) > 0;
  const missBy = away * length({ ...sub(barrel, direction), y: (barrel.y - direction.y) / 4 });
  const aim = AXES.map((axis, i) => [AIM_ACTIONS[i], Math.round(direction[axis] * AIM_STEPS) / AIM_STEPS]);
  return {
    ...(hasTurret && Object.fromEntries(aim)),
    fire: Number(isOnBearing && missBy < quarry.radius / 2 + NEAR_ENOUGH),
  };
}
