// How far a machine on the ground or the water could go along a path.
import { gapBetween, type Point } from "../math/outline.js";
import { directionTo } from "./bearings.js";
import { reliefOf } from "./relief.js";
import type { View } from "./view.js";

/** m in one metre: the most that it can climb, and the most that it may drop. */
const [STEP_UP, STEP_DOWN] = [0.72, 1.6];
/** m of water that a car wades, and that a boat needs. */
const [WADING, DRAUGHT] = [0.7, 1.2];
/** m kept clear on each side. */
const ELBOW = 0.4;

/**
 * m along some straight legs before the machine would meet a wall, a cliff or the wrong element, or Infinity. Where a leap
 * is `meant`, the search ends at its edge.
 */
export function clearRunOf({ stage, frame, self }: View, path: readonly Point[], meant: boolean): number {
  const { terrain } = stage;
  const { waterLevel } = terrain;
  const relief = reliefOf(stage);
  const { halfWidth, height, weightHeight, floats, goes } = self.ability;
  const surface = floats ? waterLevel : -Infinity;
  const tracks = Math.ceil(halfWidth + ELBOW);
  const spacing = (halfWidth + ELBOW) / tracks;
  const [{ x: startX, z: startZ }] = path;
  const startGround = terrain.heightAt(startX, startZ);
  const sole = self.at.y - weightHeight;
  let floor = Math.max(startGround, surface, relief.topUnder(startX, startZ, sole + STEP_UP, frame));
  // Up against a wall, the wall is not what it stands on.
  if (floor > sole + height) floor = Math.max(startGround, surface);
  // One that is already in the wrong element may go wherever it is no worse.
  const deepest = Math.min(waterLevel - WADING, floor);
  const shallowest = Math.max(waterLevel - DRAUGHT, startGround + 0.05);
  let gone = 0;
  for (let leg = 1; leg < path.length; leg++) {
    const from = path[leg - 1];
    const span = gapBetween(from, path[leg]);
    const way = directionTo(from, path[leg]);
    for (let step = 1, steps = Math.ceil(span); step <= steps; step++) {
      const ahead = (step * span) / steps;
      const [x, z] = [from.x + ahead * way.x, from.z + ahead * way.z];
      const ground = terrain.heightAt(x, z);
      const next = Math.max(ground, surface, relief.topUnder(x, z, floor + height, frame));
      if (next > floor + STEP_UP || (goes === "water" && ground > shallowest)) return gone + ahead;
      if (next < floor - STEP_DOWN || (!floats && next < deepest)) return meant ? Infinity : gone + ahead;
      floor = next;
      for (let track = -tracks; track <= tracks; track++) {
        const side = track * spacing;
        const top = track === 0 ? floor : relief.topUnder(x - side * way.z, z + side * way.x, floor + height, frame);
        if (top > floor + STEP_UP) return gone + ahead;
      }
    }
    gone += span;
  }
  return Infinity;
}
