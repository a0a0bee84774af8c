import { transformPoint, type Transform } from "../../../math/transform.js";
import { vec3 } from "../../../math/vec3.js";
import { NO_RUINS, NOTHING_FELLED } from "../../../sim/frame.js";
import type { Stage } from "../../../sim/stage.js";
import { Obstacles } from "../../cameras/obstacles.js";

/** What a marker stands on. Places and heights are in the marker's own space. */
export interface Floor {
  heightAt(x: number, z: number): number;
  isWaterAt(x: number, z: number): boolean;
  /** Nothing is under it. */
  inAir: boolean;
}

export const LEVEL_FLOOR: Floor = { heightAt: () => 0, isWaterAt: () => false, inAir: false };

/** m above and below a marker within which something counts as its floor. */
const [ABOVE, BELOW] = [1.6, 0.6];

const obstaclesOf = new WeakMap<Stage, Obstacles>();

/** The ground, the water or whatever is built, under an upright marker of some height. */
export function floorUnder(stage: Stage, pose: Transform, height: number): Floor {
  const { terrain } = stage;
  const obstacles = obstaclesOf.get(stage) ?? new Obstacles(stage, () => ({ ruins: NO_RUINS, felled: NOTHING_FELLED }));
  obstaclesOf.set(stage, obstacles);
  const base = pose.position.y;
  const water = terrain.waterLevel < base + height ? terrain.waterLevel : -Infinity;
  const landAt = (left: number, ahead: number): number => {
    const { x, z } = transformPoint(pose, vec3(left, 0, ahead));
    return Math.max(terrain.heightAt(x, z), water);
  };
  const builtAt = (left: number, ahead: number): number => {
    const { x, z } = transformPoint(pose, vec3(left, 0, ahead));
    return obstacles.firstHit(vec3(x, base + Math.min(height, ABOVE), z), vec3(x, base - BELOW, z))?.y ?? -Infinity;
  };
  const isOnLand = landAt(0, 0) > base - BELOW;
  const topAt = (x: number, z: number): number => Math.max(builtAt(x, z), isOnLand ? landAt(x, z) : base);
  return {
    heightAt: (x, z) => topAt(x, z) - base,
    isWaterAt: (x, z) => topAt(x, z) === water,
    inAir: !isOnLand && builtAt(0, 0) === -Infinity,
  };
}
