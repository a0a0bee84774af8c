import type { Surface } from "../terrain/landscape.js";
import type { Terrain } from "../terrain/terrain.js";
import type { Body } from "./body.js";

/** Multiplies a tyre's friction. */
export const GRIP: Readonly<Record<Surface, number>> = {
  road: 1.15,
  grass: 1,
  rock: 1.05,
  sand: 0.72,
  snow: 0.42,
  dust: 0.85,
};

/** A heightfield has one friction all over, so the tyre takes on that of the ground under it instead. */
export function matchGripToGround(body: Body, terrain: Terrain): void {
  for (const { collider, members } of body.surfaces) {
    const [{ tyre, friction = 1 }] = members;
    if (!tyre) continue;
    const { x, y, z } = body.motion.centre;
    const onGround = y - terrain.heightAt(x, z) < body.radius + 0.5;
    const grip = Math.fround(friction * (onGround ? GRIP[terrain.surfaceAt(x, z)] : 1));
    if (collider.friction() !== grip) collider.setFriction(grip);
  }
}
