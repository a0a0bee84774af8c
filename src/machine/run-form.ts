import { clamp } from "../math/scalar.js";
import { transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import { type BlockType, resolveBlockType } from "./block-type.js";

// A track, at the length that the player drew it out to.

/** m between its first anchor and its last. */
export const RUN_RANGE = [1, 15] as const;

/** m. Its contacts with the ground are no further apart than this. */
const WIDEST_SPACING = 1.5;

export function runOf({ anchors }: Pick<BlockType, "anchors">): number {
  const places = anchors.map(({ position }) => position.z);
  return places.length > 0 ? Math.max(...places) - Math.min(...places) : 0;
}

/** A `wheel` becomes a row of them. Each feels for the ground over its own stretch, and has its part of the power. */
function spread(behavior: BlockType["behaviors"][number], run: number): BlockType["behaviors"] {
  const { tyre } = behavior.props as { tyre?: { centre: Vec3 } };
  if (behavior.kind !== "wheel" || !tyre) return [behavior];
  const gaps = Math.ceil(run / WIDEST_SPACING);
  const spacing = run / gaps;
  return Array.from({ length: gaps + 1 }, (_, i) => {
    const centre = { ...tyre.centre, z: i * spacing - run / 2 };
    const stretch = [i === 0 ? 0 : -spacing / 2, i === gaps ? 0 : spacing / 2];
    return { ...behavior, props: { ...behavior.props, tyre: { ...tyre, centre, stretch }, fellows: gaps + 1 } };
  });
}

/** Its boxes grow, its other colliders move out with the ends, and its first anchor repeats at every metre. */
export function withRun(type: BlockType, metres = runOf(type)): BlockType {
  const run = clamp(Math.round(metres), ...RUN_RANGE);
  const usual = runOf(type);
  if (usual === 0) return type;
  const out = Math.max((run - usual) / 2, -usual / 2);
  const colliders = type.colliders.map((solid) => {
    const { position, rotation } = solid.transform;
    if (solid.kind !== "box")
      return { ...solid, transform: transform({ ...position, z: position.z + Math.sign(position.z) * out }, rotation) };
    const z = Math.max(solid.halfExtents.z + out, 0.05);
    return { ...solid, halfExtents: { ...solid.halfExtents, z }, mass: (solid.mass * z) / solid.halfExtents.z };
  });
  const [first] = type.anchors;
  const anchors = Array.from({ length: run + 1 }, (_, i) => ({
    ...first,
    id: `mount.${i}`,
    position: { ...first.position, z: i - run / 2 },
  }));
  const behaviors = type.behaviors.flatMap((behavior) => spread(behavior, run));
  return resolveBlockType({ ...type, parts: [], colliders, anchors, behaviors });
}
