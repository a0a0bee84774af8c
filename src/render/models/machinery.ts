import { TorusGeometry } from "three";
import {
  BRASS,
  CREAM,
  DARK,
  GLASS,
  LIGHT,
  PAINTED,
  RUBBER,
  STEEL,
  around,
  type Model,
  type Placement,
} from "./model.js";
import { addSocket, type ModelMaker } from "./structure.js";

/** The toy driver from the waist up, with the waist at `y`. */
export function addDriver(model: Model, y: number, z: number, part = 0): void {
  model.lathe(
    [
      [0.24, 0],
      [0.22, 0.22],
      [0.12, 0.34],
      [0, 0.34],
    ],
    CREAM,
    { at: [0, y, z], part },
    12,
  );
  model.ball(0.25, CREAM, { at: [0, y + 0.52, z], part }, 16);
  model.ball(0.2, GLASS, { at: [0, y + 0.52, z + 0.095], scale: [1.05, 0.62, 0.9], part }, 12);
  model.ball(0.25, PAINTED, { at: [0, y + 0.535, z - 0.01], scale: [0.36, 1, 1], part }, 12);
  for (const x of [-1, 1]) model.rod([0.2 * x, y + 0.22, z], [0.13 * x, y + 0.2, z + 0.34], 0.06, CREAM, { part });
}

export const MACHINERY_MODELS: Record<string, ModelMaker> = {
  seat(model, { anchors }) {
    model.box([1, 0.42, 1], PAINTED, { at: [0, -0.29, 0] });
    model.hull(
      [
        [-0.5, -0.12, 0.2],
        [0.5, -0.12, 0.2],
        [-0.5, -0.12, 0.5],
        [0.5, -0.12, 0.5],
        [-0.44, 0.14, 0.24],
        [0.44, 0.14, 0.24],
        [-0.46, 0.02, 0.5],
        [0.46, 0.02, 0.5],
      ],
      PAINTED,
      {},
      0.04,
    );
    for (const x of [-0.44, 0.44]) model.box([0.12, 0.2, 0.8], PAINTED, { at: [x, -0.04, -0.1] });
    model
      .box([0.78, 0.06, 0.66], RUBBER, { at: [0, -0.07, -0.12] })
      .box([0.66, 0.62, 0.14], DARK, { at: [0, 0.19, -0.42] });
    model.add(new TorusGeometry(0.14, 0.03, 6, 14), DARK, { at: [0, 0.1, 0.2], turn: [0.45, 0, 0] });
    addDriver(model, -0.14, -0.12, 1);
    addSocket(model, anchors[0]);
  },

  thruster(model, { colliders: [solid] }) {
    if (solid.kind !== "cylinder") return;
    const [wide, tail] = [solid.radius / 0.4, 1 - 2 * solid.halfHeight];
    const aft: Placement = { along: "z", scale: [wide, 1, wide] };
    model.lathe(
      [
        [0, tail - 0.08],
        [0.3, tail - 0.08],
        [0.4, tail + 0.02],
        [0.4, 0.42],
        [0.33, 0.5],
        [0, 0.5],
      ],
      PAINTED,
      aft,
    );
    model.cylinder(0.415, 0.1, BRASS, { ...aft, at: [0, 0, 0.22] });
    model.lathe(
      [
        [0.33, -0.5],
        [0.38, -0.5],
        [0.3, -0.26],
        [0.17, -0.08],
      ],
      STEEL,
      { ...aft, at: [0, 0, tail] },
    );
    model.lathe(
      [
        [0, -0.2],
        [0.2, -0.24],
        [0.33, -0.5],
      ],
      RUBBER,
      { ...aft, at: [0, 0, tail] },
    );
    around(4, (angle) =>
      model.box([0.04, 0.12, 0.4], DARK, {
        at: [-0.3 * wide * Math.sin(angle), 0.3 * wide * Math.cos(angle), tail - 0.16],
        turn: [0, 0, angle],
      }),
    );
  },

  cannon(model, { anchors }) {
    const barrel: Placement = { along: "z", part: 1 };
    model.box([1, 1, 1], PAINTED, {}, 0.16).cylinder(0.36, 0.3, BRASS, { at: [0, 0, 0.6], along: "z" });
    model
      .lathe(
        [
          [0.28, 0.5],
          [0.21, 2.05],
          [0.3, 2.1],
          [0.3, 2.4],
          [0.19, 2.4],
        ],
        DARK,
        barrel,
      )
      .lathe(
        [
          [0.19, 2.4],
          [0, 1.9],
        ],
        RUBBER,
        barrel,
      );
    for (const anchor of anchors) addSocket(model, anchor);
  },

  explosive(model) {
    model.cylinder(0.48, 1, PAINTED, {}, 18).cylinder(0.12, 0.06, BRASS, { at: [0.22, 0.5, 0] }, 6);
    for (const y of [-0.3, 0.3]) model.cylinder(0.505, 0.08, DARK, { at: [0, y, 0] }, 18);
    around(4, (angle) =>
      model.box([0.26, 0.26, 0.04], BRASS, {
        at: [0.47 * Math.sin(angle), 0, 0.47 * Math.cos(angle)],
        turn: [0, angle, Math.PI / 4],
      }),
    );
  },

  lamp(model) {
    model
      .lathe(
        [
          [0, -0.5],
          [0.22, -0.5],
          [0.32, -0.26],
          [0.32, -0.2],
          [0.26, -0.2],
        ],
        PAINTED,
        { along: "z" },
      )
      .lathe(
        [
          [0.27, -0.22],
          [0, -0.2],
        ],
        STEEL,
        { along: "z" },
      );
    model.lathe(
      [
        [0.265, -0.21],
        [0.16, -0.15],
        [0, -0.13],
      ],
      LIGHT,
      { along: "z", part: 1 },
    );
  },
};
