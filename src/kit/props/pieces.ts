// The colours, styles and pieces of building that the props share.
import { length2 } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import type { Triple } from "../../math/vec3.js";
import type { Builder, Style } from "../builder.js";
import type { MaterialName, Pattern } from "../materials.js";

export const WHITE = "#f4efe4";
export const RED = "#e8453c";
export const ORANGE = "#ff7a2f";
export const YELLOW = "#ffc233";
export const GREEN = "#4fb563";
export const TEAL = "#22b2b0";
export const BLUE = "#3b82e0";
export const GREY = "#98a2ad";
export const SLATE = "#46505e";
export const BLACK = "#2b2f36";
export const OAK = "#7a5236";
export const STRAW = "#e2b85a";
export const LEAF = "#4c9a45";

const madeOf =
  (material: MaterialName) =>
  (color: string, pattern: Pattern = "plain"): Style => ({ material, color, pattern });

export const wood = madeOf("wood");
export const brick = madeOf("brick");
export const concrete = madeOf("concrete");
export const steel = madeOf("steel");
export const trim = (color: string, pattern?: Pattern): Style => ({ ...wood(color, pattern), role: "trim" });
export const light = (color = "#ffd470"): Style => ({ ...trim(color), glow: 1 });
export const bedrock = (color: string, pattern?: Pattern): Style => ({ ...concrete(color, pattern), role: "bedrock" });

export const PLANKS: Style = { material: "wood" };
export const CONCRETE: Style = { material: "concrete" };
export const GLASS: Style = { material: "glass" };
export const WINDOW: Style = { ...GLASS, role: "trim" };
export const STONE = brick("#cdc3ae", "blocks");
export const TILES = wood("#c4553f", "tiles");
export const SLATES = wood("#5d6f8a", "tiles");
export const FOUNDATION = bedrock("#b3ab9b", "blocks");

export const QUARTER = Math.PI / 2;
export const SIDES = [-1, 1];
/** Turns that lay a part's own Y along +Z, along X, and upside down. */
export const FORWARD: Triple = [QUARTER, 0, 0];
export const ACROSS: Triple = [0, 0, QUARTER];
export const UPENDED: Triple = [0, 0, Math.PI];

export const tapered = (style: Style, x: number, z = x): Style => ({ ...style, taper: [x, z] });
export const turned = (style: Style, turn: Triple): Style => ({ ...style, turn });

/** Even places along a line whose middle is at 0. */
export function spread(count: number, spacing: number): number[] {
  return Array.from({ length: count }, (_, i) => spacing * (i - (count - 1) / 2));
}

/** Draws at the four corners of a rectangle, given one of them. */
export function corners(x: number, z: number, draw: (x: number, z: number) => void): void {
  for (const across of SIDES) for (const along of SIDES) draw(across * x, along * z);
}

/** Draws each side of a rectangle as if it were the front, which is side 0. `out` is how far it is from the middle. */
export function faces(
  b: Builder,
  [width, , depth]: Triple,
  draw: (length: number, out: number, side: number) => void,
): void {
  b.around(4, (side) => (side % 2 ? draw(depth, width / 2, side) : draw(width, depth / 2, side)));
}

/** It goes deep enough for a building to stand on a slope. */
export function plinth(b: Builder, [width, , depth]: Triple, style = FOUNDATION): void {
  b.box([0, -0.95, 0], [width + 0.5, 2.1, depth + 0.5], style);
}

/** Something that is only drawn still needs a part to belong to, so this one is buried. */
export function peg(b: Builder): void {
  b.box([0, -0.6, 0], [0.4, 0.4, 0.4], FOUNDATION);
}

const WALL = 0.4;

export function walls(b: Builder, size: Triple, style: Style, grain?: Triple): void {
  const height = size[1];
  faces(b, size, (length, out) =>
    b.mass([WALL / 2, height / 2, out - WALL / 2], [length - WALL, height, WALL], style, grain),
  );
}

/** A pitched roof on walls of this size, with its ridge along X. */
export function roof(
  b: Builder,
  [width, height, depth]: Triple,
  rise: number,
  cover: Style,
  gable: Style,
  thickness = 0.3,
): void {
  const slope = length2(depth / 2, rise) + 0.8;
  b.around(2, () => {
    b.box([(width - WALL) / 2, height + rise / 2, 0], [WALL, rise, depth], tapered(gable, 1, 0));
    b.within([0, height + rise, 0], [atan2(rise, depth / 2), 0, 0], () =>
      b.mass([0, thickness / 2 - 0.05, slope / 2], [width + 1.2, thickness, slope], cover, [3, 1, 3]),
    );
  });
  b.box([0, height + rise + thickness / 2, 0], [width + 1.3, 1.4 * thickness, 2 * thickness], trim(cover.color!));
}

/** Walls on a plinth, under a pitched roof. */
export function house(b: Builder, size: Triple, rise: number, wall: Style, cover: Style, grain?: Triple): void {
  plinth(b, size);
  walls(b, size, wall, grain);
  roof(b, size, rise, cover, wall);
}

export function flatRoof(b: Builder, [width, height, depth]: Triple, style: Style): void {
  b.mass([0, height + 0.2, 0], [width + 0.6, 0.4, depth + 0.6], style, [3, 1, 3]);
}

/** A row of them on a wall that is `out` from the middle. */
export function windows(
  b: Builder,
  xs: number[],
  y: number,
  out: number,
  [width, height] = [1.3, 1.5],
  shutters?: string,
): void {
  for (const x of xs) {
    b.box([x, y, out], [width, height, 0.24], WINDOW);
    if (shutters) b.box([x, y, out], [1.85 * width, height - 0.1, 0.14], trim(shutters, "ribs"));
  }
}

export function door(b: Builder, x: number, out: number, color: string, [width, height] = [1.6, 2.8]): void {
  b.box([x, height / 2, out], [width + 0.4, height + 0.4, 0.14], trim(WHITE));
  b.box([x, height / 2, out], [width, height, 0.24], trim(color, "ribs"));
}

export function awning(b: Builder, [x, y, z]: Triple, width: number, color: string): void {
  b.box([x, y, z + 0.9], [width, 0.12, 2], turned(trim(color, "bands"), [0.4, 0, 0]));
}

export function chimneyStack(b: Builder, [x, y, z]: Triple): void {
  b.box([x, y, z], [1, 3, 1], { material: "brick" });
  b.box([x, y + 1.6, z], [1.3, 0.3, 1.3], trim(SLATE));
}

/** An octagon's side, as a share of the distance from its middle to that side. */
const OCTAGON_SIDE = 0.8284;

/** A hollow tower of eight sides, in courses. Its radius is measured to the middle of a side. */
export function tower(
  b: Builder,
  [foot, top]: [number, number],
  height: number,
  courses: number,
  styleOf: (course: number) => Style,
): void {
  const slant = length2(foot - top, height) / courses;
  const radiusAt = (course: number): number => foot + ((top - foot) * course) / courses;
  b.around(8, () =>
    b.within([0, 0, foot], [-atan2(foot - top, height), 0, 0], () => {
      for (let i = 0; i < courses; i++) {
        const style = tapered(styleOf(i), radiusAt(i + 1) / radiusAt(i), 1);
        b.box([0, (i + 0.5) * slant, -0.3], [OCTAGON_SIDE * radiusAt(i), slant, 0.6], style);
      }
    }),
  );
}

/** Merlons along X, standing on a place. */
export function battlements(b: Builder, [x, y, z]: Triple, length: number, style: Style): void {
  const count = Math.round(length / 3);
  for (const along of spread(count, length / count)) b.box([x + along, y + 0.6, z], [1.6, 1.2, 0.6], style);
}

/** A flag on a pole that stands on a place. */
export function pennant(b: Builder, [x, y, z]: Triple, color: string): void {
  b.box([x, y + 2, z], [0.14, 4, 0.14], trim(WHITE));
  b.box([x + 1.6, y + 3.2, z], [1.4, 3.1, 0.06], turned(tapered(trim(color), 0, 1), [0, 0, -QUARTER]));
}

/** A pair on an axle along X, standing on the ground. */
export function wheels(b: Builder, x: number, z: number, radius: number, hub: string): void {
  for (const side of SIDES) b.round([side * x, radius, z], radius, 0.7 * radius, turned(wood(BLACK), ACROSS));
  b.round([0, radius, z], radius / 2, 2 * x + 0.8 * radius, turned(wood(hub), ACROSS));
}

/** A steel truss that stands on a place, in lengths that can buckle. */
export function truss(b: Builder, [x, y, z]: Triple, width: number, height: number, color: string): void {
  b.mass([x, y + height / 2, z], [width, height, width], wood(color, "lattice"), [width, 2 * width, width]);
}

/** Paint on the ground. */
export function marking(
  b: Builder,
  x: number,
  z: number,
  [width, length]: [number, number],
  style = trim(WHITE),
): void {
  b.box([x, 0, z], [width, 0.08, length], style);
}
