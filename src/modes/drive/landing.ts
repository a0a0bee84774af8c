// Where a machine's guns would hit if they fired now.
import { rotate } from "../../math/quat.js";
import { minBy } from "../../math/scalar.js";
import { addScaled, distance, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import type { EntrantFrame } from "../../sim/frame.js";
import { flightOf, type Launch, type ShotKind } from "../../sim/shots.js";
import { blocksOfKind } from "../../sim/working-blocks.js";
import type { Terrain } from "../../terrain/terrain.js";

/** More marks than this would hide the target. */
const MOST_GUNS = 4;
/** s between the first points of a path. The steps lengthen by GROWTH, which covers 17 s of flight. */
const [FIRST_STEP, GROWTH, MOST_STEPS] = [0.04, 1.08, 46];

export interface Trajectory {
  path: Vec3[];
  /** Nothing for a shot that flies out of sight. */
  landing?: Vec3;
}

export interface Range {
  gravity: number;
  terrain: Pick<Terrain, "heightAt">;
  /** Each gives the first thing of its own between two points. The machine itself is in none. */
  targets: { firstHit(from: Vec3, to: Vec3): Vec3 | undefined }[];
}

export function trajectoriesOf(entrant: EntrantFrame, range: Range): Trajectory[] {
  const guns = entrant.walker ? [] : blocksOfKind(entrant, "cannon").filter(({ isOnFragment }) => !isOnFragment);
  return guns.slice(0, MOST_GUNS).map(({ props, pose, velocityAt }) => {
    const direction = rotate(pose.rotation, UNIT.z);
    const from = addScaled(pose.position, direction, Number(props.barrel));
    const velocity = addScaled(velocityAt(from), direction, Number(props.muzzleSpeed));
    return trace({ kind: (props.fires ?? "shot") as ShotKind, from, velocity, direction }, range);
  });
}

function trace(launch: Launch, { gravity, terrain, targets }: Range): Trajectory {
  const heightOf = ({ x, y, z }: Vec3): number => y - terrain.heightAt(x, z);
  const path = [launch.from];
  for (let step = FIRST_STEP, seconds = step; path.length <= MOST_STEPS; seconds += step *= GROWTH) {
    const [from, to] = [path.at(-1)!, flightOf(launch, gravity, seconds)];
    const hit = minBy(
      targets.flatMap((each) => each.firstHit(from, to) ?? []),
      (point) => distance(point, from),
    );
    if (hit && heightOf(hit) > -0.5) return { path, landing: hit };
    // Far ground has no collider yet, so its heights are asked as well.
    const below = -heightOf(to);
    if (below > 0) {
      const above = Math.max(heightOf(from), 0);
      return { path, landing: addScaled(from, sub(to, from), above / (above + below)) };
    }
    path.push(to);
  }
  return { path };
}
