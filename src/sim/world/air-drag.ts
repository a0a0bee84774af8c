import { boundsOfCollider } from "../../machine/plan.js";
import { sizeOf, unionOf } from "../../math/bounds.js";
import { rotate, unrotate } from "../../math/quat.js";
import { dot, length, scale, stretch, vec3, ZERO, type Axis, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import type { Lump } from "../physics/lumps.js";

/** Between a brick and a car. */
const DRAG_COEFFICIENT = 0.6;
/** m². A body that shows less than this from every side is left alone. */
const LEAST_AREA = 0.9;
/** The outline is measured on a grid no finer than this many metres, with at most this many cells a side. */
const [FINEST_CELL, MOST_CELLS] = [0.125, 128];

/** The area of a body's outline seen along each of its axes. What hides behind something else adds none. */
export function exposedAreas(lumps: readonly Lump[]): Vec3 {
  const boxes = lumps.flatMap(({ solids: [{ collider }], bounds }) => {
    const { tyre, streamlined, sensor, collisionGroups } = collider;
    return tyre || streamlined || sensor || collisionGroups === 0 ? [] : (bounds ?? boundsOfCollider(collider));
  });
  if (boxes.length === 0) return vec3();
  const whole = unionOf(boxes);
  const size = sizeOf(whole);
  const outline = (u: Axis, v: Axis): number => {
    const [columns, rows] = [u, v].map((axis) => Math.min(Math.ceil(size[axis] / FINEST_CELL - 1e-6), MOST_CELLS));
    const [perU, perV] = [columns / size[u], rows / size[v]];
    const covered = new Uint8Array(columns * rows);
    const [firstU, firstV] = [whole.min[u], whole.min[v]];
    let cells = 0;
    for (const { min, max } of boxes) {
      const from = Math.round((min[u] - firstU) * perU);
      const to = Math.round((max[u] - firstU) * perU);
      const end = Math.round((max[v] - firstV) * perV);
      for (let row = Math.round((min[v] - firstV) * perV); row < end; row++) {
        for (let at = row * columns + from; at < row * columns + to; at++) {
          cells += 1 - covered[at];
          covered[at] = 1;
        }
      }
    }
    return cells / (perU * perV) || 0;
  };
  return vec3(outline("y", "z"), outline("x", "z"), outline("x", "y"));
}

const areasByBody = new WeakMap<Body, Vec3 | null>();

/** Applies ½ρ·Cd·A·v² for one tick, at the centre of mass. */
export function applyAirDrag(body: Body, density: number, dt: number): void {
  let areas = areasByBody.get(body);
  if (areas === undefined) {
    areas = exposedAreas(body.lumps);
    areasByBody.set(body, (areas = Math.max(areas.x, areas.y, areas.z) < LEAST_AREA ? null : areas));
  }
  if (!areas) return;
  const { velocity, rotation } = body.motion;
  if (dot(velocity, velocity) < 0.25) return;
  const swept = rotate(rotation, stretch(unrotate(rotation, velocity), areas));
  // Never more than would stop the body.
  const rate = Math.min(
    0.5 * density * DRAG_COEFFICIENT * length(velocity) * dt,
    body.massProperties.mass / length(areas),
  );
  body.forces.add(scale(swept, -rate / dt), ZERO);
}
