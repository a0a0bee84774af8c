import { structureOf } from "../../kit/kit.js";
import { noGroup } from "../../level/components/naming.js";
import type { Level } from "../../level/level.js";
import { boundsOf } from "../../machine/shape.js";
import { centreOf, sizeOf, unionOf, type Bounds } from "../../math/bounds.js";
import { gapBetween } from "../../math/outline.js";
import { minBy } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";
import { motionOfBody, motionsOfGroup } from "../../sim/whereabouts.js";
import type { View } from "../view.js";

/** Something that a driver is after. */
export interface Quarry {
  at: Vec3;
  velocity: Vec3;
  /** m, seen from above. */
  radius: number;
}

const radiusOf = (bounds: Bounds): number => Math.max(sizeOf(bounds).x, sizeOf(bounds).z) / 2;

function boundsOfBody({ bodies }: Level, id: string): Bounds {
  const { shapes } = bodies.find((body) => body.id === id)!;
  return unionOf(shapes.map((shape) => boundsOf(shape, shape.localTransform)));
}

/** Those of its targets that are still in play. */
export function quarriesOf({ stage: { level }, frame, brief: { target }, others }: View): Quarry[] {
  const machines = others.filter(
    ({ number, progress }) =>
      (number === 0 ? target.player : target.rivals.includes(number)) &&
      !(progress.alive && progress.outcome?.won === false),
  );
  const bodies = target.bodies.flatMap((id) => {
    const motion = motionOfBody(level, frame, id);
    return motion ? { at: motion.centre, velocity: motion.velocity, radius: radiusOf(boundsOfBody(level, id)) } : [];
  });
  const structures = target.structures.flatMap((index) => {
    const { bounds } = structureOf(level.structures[index]);
    return motionsOfGroup(level, frame, { ...noGroup(), structures: [index] }).map((motion) => ({
      at: transformPoint(motion, centreOf(bounds)),
      velocity: motion.velocity,
      radius: radiusOf(bounds),
    }));
  });
  return [
    ...machines.map(({ at, velocity, ability }) => ({ at, velocity, radius: ability.halfLength })),
    ...bodies,
    ...structures,
  ];
}

/** The nearest of them. */
export function quarryOf(view: View): Quarry | undefined {
  return minBy(quarriesOf(view), ({ at }) => gapBetween(at, view.self.at));
}
