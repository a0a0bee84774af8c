// The level's bodies and structures, as the rules see them.
import { structureOf } from "../../kit/kit.js";
import type { Placed } from "../../kit/placed.js";
import type { LevelBody } from "../../level/level.js";
import type { Member } from "../../level/observation.js";
import { rotate } from "../../math/quat.js";
import { sum } from "../../math/scalar.js";
import type { Transform } from "../../math/transform.js";
import { distance, dot, UNIT, ZERO } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import type { Site } from "../structures/site.js";

/** A loose thing is knocked from its place beyond these: m, and the cosine of its tilt from how it stood. */
const [MOVED, TILTED] = [1, 0.7];

export const uprightOf = ({ rotation }: Transform): number => rotate(rotation, UNIT.y).y;

function isKnocked(from: Transform, now: Transform): boolean {
  const [was, is] = [from, now].map(({ rotation }) => rotate(rotation, UNIT.y));
  return distance(from.position, now.position) > MOVED || dot(was, is) < TILTED;
}

export function memberOfBody({ kind, pose }: LevelBody, body: Body): Member {
  // A fixed one need not be in the world.
  const now = kind === "fixed" ? { ...pose, velocity: ZERO } : body.motion;
  const damage = Number(kind === "dynamic" && isKnocked(pose, now));
  return {
    position: now.position,
    velocity: now.velocity,
    upright: uprightOf(now),
    mass: body.massProperties.mass,
    damage,
  };
}

export function memberOfStructure(placed: Placed, site?: Site): Member {
  const { prop, all, masses } = site?.structure ?? structureOf(placed);
  const piece = prop.loose ? site?.pieces[0] : undefined;
  const pose = piece?.body?.motion ?? piece?.pose ?? placed.pose;
  const left = prop.loose
    ? Number(!site || (!!piece && !isKnocked(placed.pose, pose)))
    : (site?.standing ?? all).length / all.length;
  return {
    position: pose.position,
    velocity: piece?.body?.motion.velocity ?? ZERO,
    upright: uprightOf(pose),
    get mass() {
      return sum(masses, (mass) => mass);
    },
    damage: 1 - left,
  };
}
