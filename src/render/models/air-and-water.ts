import { TorusGeometry } from "three";
import type { Triple } from "../../math/vec3.js";
import {
  around,
  BRASS,
  CREAM,
  DARK,
  PAINTED,
  SHADED,
  STEEL,
  type Finish,
  type Model,
  type Placement,
} from "./model.js";
import { addSocket, type ModelMaker } from "./structure.js";

/** The part that `animations.ts` moves. */
const ANIMATED = { part: 1 };

/** A wing section from x = `from` to `to`, with its round edge toward +Z. */
function addFoil(
  model: Model,
  [from, to]: [number, number],
  chord: number,
  thickness: number,
  finish: Finish,
  placement: Placement = {},
): void {
  const section = [
    [0.5, 0],
    [0.42, 0.36],
    [0.2, 0.5],
    [-0.5, 0.06],
    [-0.5, -0.06],
    [0.2, -0.5],
    [0.42, -0.36],
  ];
  model.hull(
    [from, to].flatMap((x) => section.map(([z, y]): Triple => [x, y * thickness, z * chord])),
    finish,
    placement,
    0.015,
  );
}

function addBlades(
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
const roundZ =
  (at: Triple) =>
  (angle: number): Placement => ({ at, turn: [0, 0, angle], along: { x: 0, y: 0.42, z: 0.9075 } });

export const AIR_AND_WATER_MODELS: Record<string, ModelMaker> = {
  wing(model) {
    addFoil(model, [-1.5, 1.5], 2, 0.24, PAINTED);
    for (const x of [-1.3, 1.1]) addFoil(model, [x, x + 0.2], 2.02, 0.26, SHADED);
  },
  fin(model) {
    addFoil(model, [-0.75, 0.75], 1.4, 0.16, PAINTED);
    addFoil(model, [-0.15, 0.15], 1.42, 0.18, CREAM);
  },
  flap(model) {
    addFoil(model, [-0.68, 0.68], 1.4, 0.16, PAINTED, ANIMATED);
    model.cylinder(0.11, 1.5, STEEL, { along: "x" });
    for (const x of [-0.71, 0.71]) model.cylinder(0.18, 0.08, DARK, { at: [x, 0, 0], along: "x" });
  },
  propeller(model) {
    model.lathe(
      [
        [0, -0.5],
        [0.46, -0.5],
        [0.48, -0.1],
        [0.38, 0.12],
        [0, 0.12],
      ],
      PAINTED,
      { along: "z" },
    );
    model.lathe(
      [
        [0.24, 0.12],
        [0.22, 0.32],
        [0.12, 0.48],
        [0, 0.55],
      ],
      CREAM,
      { along: "z", ...ANIMATED },
      12,
    );
    addBlades(model, 3, 1.25, 0.26, roundZ([0, 0, 0.25]));
  },
  rotor(model) {
    model
      .lathe(
        [
          [0, -0.5],
          [0.44, -0.5],
          [0.36, -0.1],
          [0, -0.1],
        ],
        PAINTED,
      )
      .cylinder(0.09, 0.5, STEEL, { at: [0, 0.1, 0] })
      .cylinder(0.26, 0.16, BRASS, { at: [0, 0.38, 0], ...ANIMATED });
    addBlades(model, 4, 3.6, 0.36, (angle) => ({ at: [0, 0.38, 0], turn: [0, angle, 0] }));
  },
  balloon(model) {
    model
      .ball(1.4, PAINTED, {}, 20)
      .lathe(
        [
          [0.22, -1.7],
          [0.95, -1.02],
        ],
        PAINTED,
        {},
        20,
      )
      .lathe(
        [
          [1.385, -0.28],
          [1.415, 0],
          [1.385, 0.28],
        ],
        CREAM,
        {},
        20,
      );
    model.cylinder(0.24, 0.32, BRASS, { at: [0, -1.84, 0] });
  },
  gyroscope(model) {
    for (const y of [-0.42, 0.42]) model.box([1, 0.16, 1], PAINTED, { at: [0, y, 0] });
    around(4, (angle) =>
      model.box([0.16, 0.7, 0.16], PAINTED, {
        at: [0.59 * Math.sin(angle + Math.PI / 4), 0, 0.59 * Math.cos(angle + Math.PI / 4)],
      }),
    );
    model
      .ball(0.16, STEEL)
      .add(new TorusGeometry(0.3, 0.06, 6, 16), BRASS, { turn: [0.5, 0, 0], ...ANIMATED })
      .add(new TorusGeometry(0.4, 0.04, 6, 16), STEEL, { turn: [Math.PI / 2, 0, 0] });
  },
  float(model, { anchors }) {
    model
      .box([1, 1, 3], PAINTED, {}, 0.2)
      .box([1.04, 0.14, 3.04], DARK, { at: [0, 0.26, 0] })
      .box([0.1, 0.12, 2.4], DARK, { at: [0, -0.5, 0] });
    for (const anchor of anchors) addSocket(model, anchor, 0.7);
  },
  screw(model) {
    model
      .box([0.64, 0.5, 0.8], PAINTED, { at: [0, 0.25, -0.02] }, 0.14)
      .box([0.66, 0.1, 0.82], CREAM, { at: [0, 0.04, -0.02] })
      .box([0.5, 0.6, 0.2], DARK, { at: [0, -0.1, 0.4] });
    model
      .box([0.14, 0.8, 0.34], DARK, { at: [0, -0.38, 0] })
      .cylinder(0.11, 0.5, DARK, { at: [0, -0.7, 0], along: "z" });
    around(3, (angle) =>
      addFoil(model, [0.04, 0.3], 0.22, 0.04, BRASS, { ...roundZ([0, -0.7, -0.28])(angle), ...ANIMATED }),
    );
  },
};
