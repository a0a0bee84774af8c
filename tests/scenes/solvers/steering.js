// Scripted drivers for machines on wheels. Spots are [x, z, m/s], in the space of a node.
import { mapPoint } from "../../../src/math/affine.js";
import { bearing, unit } from "./shared.js";

export const pointIn = (sim, node, [x, z], y = 0) => mapPoint(sim.stage.level.nodes.get(node).matrix, { x, y, z });
export const gapTo = (now, { x, z }) => Math.hypot(x - now.x, z - now.z);

/** At up to a speed, and slower the more it has to turn. */
export function headFor(now, point, top, caution = 1) {
  const turn = bearing(now, now.nose, point);
  return {
    steer: unit(2.5 * turn + 0.3 * now.spin.y),
    throttle: unit((top / (1 + caution * Math.abs(turn)) - now.speed) / 2 + 0.4),
  };
}

/** Through the spots, each approached at its own speed or at `top`. After them, `then` drives. */
export const via = (node, spots, top, then) => (sim) => {
  const left = spots.map((spot) => ({ ...pointIn(sim, node, spot), speed: spot[2] ?? top }));
  const after = then?.(sim);
  return (now) => {
    const isPassed = (spot) =>
      gapTo(now, spot) < 2 + 0.15 * now.speed || (gapTo(now, spot) < 7 && Math.abs(bearing(now, now.nose, spot)) > 1.4);
    if (left.length > (after ? 0 : 1) && isPassed(left[0])) left.shift();
    return left.length > 0 ? headFor(now, left[0], left[0].speed) : after(now);
  };
};
