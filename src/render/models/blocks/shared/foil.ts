import { type Triple } from "../../../../math/vec3.js";
import { ANIMATED } from "../../animation.js";
import { around, DARK, PAINTED, type Finish, type Model, type Placement } from "../../model.js";

/** [z, y], in chords and thicknesses. */
const SECTION = [
  [0.5, 0],
  [0.42, 0.36],
  [0.2, 0.5],
  [-0.5, 0.06],
  [-0.5, -0.06],
  [0.2, -0.5],
  [0.42, -0.36],
];

export type Rib = [x: number, middle: number, chord: number, thickness: number];

/** A wing section from x = `from` to `to`, with its round edge toward +Z. */
export function addFoil(
  model: Model,
  [from, to]: [number, number],
  chord: number,
  thickness: number,
  finish: Finish,
  placement: Placement = {},
): void {
  const ribs = [from, to].map((x): Rib => [x, 0, chord, thickness]);
  addSweptFoil(model, ribs, finish, placement);
}

/** The same, through ribs that differ. */
export function addSweptFoil(model: Model, ribs: Rib[], finish: Finish, placement: Placement = {}): void {
  model.hull(
    ribs.flatMap(([x, middle, chord, thickness]) =>
      SECTION.map(([z, y]): Triple => [x, y * thickness, middle + z * chord]),
    ),
    finish,
    placement,
    0.015,
  );
}

export function addBlades(
  model: Model,
  count: number,
  length: number,
  width: number,
  place: (angle: number) => Placement,
): void {
  around(count, (angle) => {
    addFoil(model, [0.12, 0.85 * length], width, 0.06, DARK, { ...place(angle), ...ANIMATED });
    addFoil(model, [0.85 * length, length], width, 0.06, PAINTED, { ...place(angle), ...ANIMATED });
  });
}

/** Lays a blade, which starts along X, at an angle round Z. */
export const roundZ =
  (at: Triple) =>
  (angle: number): Placement => ({ at, turn: [0, 0, angle], along: { x: 0, y: 0.42, z: 0.9075 } });
