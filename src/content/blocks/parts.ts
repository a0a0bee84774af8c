// The small vocabulary that the built-in blocks are written in. Blocks sit on a 1 m grid, centred on a cell.
import type { BlockDefinition, Setting } from "../../machine/definition.js";
import { add, AXES, scale, UNIT, vec3, ZERO, type Axis, type Vec3 } from "../../math/vec3.js";

type Anchor = BlockDefinition["anchors"][number];
type Collider = BlockDefinition["colliders"][number];
export type Face = `${Axis}${"p" | "n"}`;

export const FACES: Face[] = ["xp", "xn", "yp", "yn", "zp", "zn"];
/** kg in a cubic metre of frame. */
export const FRAME_DENSITY = 50;

export function normalOf(face: Face): Vec3 {
  return add(ZERO, scale(UNIT[face[0] as Axis], face[1] === "p" ? 1 : -1));
}

/** An anchor in the middle of one face of the block's cell, unless `more` moves it. */
export function anchor(face: Face, more: Partial<Anchor> = {}): Anchor {
  return { id: face, position: scale(normalOf(face), 0.5), normal: normalOf(face), type: "struct", ...more };
}

/** An anchor that only takes other blocks. */
export function socket(face: Face, more: Partial<Anchor> = {}): Anchor {
  return anchor(face, { passive: true, ...more });
}

/** One anchor for each square metre of a box's faces. Where a face has several they are numbered: `yp.0`, `yp.1`. */
export function anchorsAllOver(size: Vec3, faces: Face[] = FACES): Anchor[] {
  const slots = (metres: number): number[] =>
    Array.from({ length: Math.ceil(metres) }, (_, i) => i - (Math.ceil(metres) - 1) / 2);
  return faces.flatMap((face) => {
    const [u, v] = AXES.filter((axis) => axis !== face[0]);
    const middle = scale(normalOf(face), size[face[0] as Axis] / 2);
    const spots = slots(size[u]).flatMap((a) => slots(size[v]).map((b) => ({ ...middle, [u]: a, [v]: b })));
    return spots.map((position, i) => anchor(face, { position, id: spots.length > 1 ? `${face}.${i}` : face }));
  });
}

export function box(size: Vec3, position: Vec3 = ZERO, more: Partial<Collider> = {}): Collider {
  return { ...more, kind: "box", halfExtents: scale(size, 0.5), transform: { position } };
}

export function cylinder(
  axis: Axis,
  radius: number,
  length: number,
  position: Vec3 = ZERO,
  more: Partial<Collider> = {},
): Collider {
  return { ...more, kind: "cylinder", axis, radius, halfHeight: length / 2, transform: { position } };
}

export function hull(...points: [number, number, number][]): Collider {
  return { kind: "convexHull", points: points.map((point) => vec3(...point)) };
}

/** Names the model in `src/render/models` that draws the whole block, and the colour that it starts in. */
export function model(meshId: string, paint: string): BlockDefinition["geometry"] {
  return [{ kind: "mesh", meshId, materialId: paint }];
}

/** A number that the inspector shows as a slider. */
export function slider(label: string, usual: number, min: number, max: number, step: number, unit?: string): Setting {
  return { label, default: usual, min, max, step, unit };
}
