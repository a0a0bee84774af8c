import { addScaled, length, normalize, scale, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";

/** A blast at full power: N s of damage at its heart, m of reach, and the m/s and N s that it can give one body. */
export const BLAST = { damage: 60_000, reach: 14, speed: 22, impulse: 12_000 };

/** Throws bodies away from a point, and a little upward. */
export function blowAway(bodies: readonly Body[], point: Vec3, power: number): void {
  for (const body of bodies) {
    const away = sub(body.motion.centre, point);
    const share = power * (1 - length(away) / (BLAST.reach * Math.sqrt(power)));
    const impulse = share * Math.min(BLAST.speed * body.massProperties.mass, BLAST.impulse);
    if (share > 0) body.rigid.applyImpulse(scale(normalize(addScaled(normalize(away), UNIT.y, 0.5)), impulse), true);
    body.forgetMotion();
  }
}
