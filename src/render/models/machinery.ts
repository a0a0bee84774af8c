import { TorusGeometry } from "three";
import { BRASS, CREAM, DARK, GLASS, PAINTED, RUBBER, STEEL, around, type Model } from "./model.js";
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

  hinge(model, { anchors }) {
    for (const part of [0, 1]) {
      const side = part === 0 ? -1 : 1;
      const finish = part === 0 ? DARK : PAINTED;
      model.box([0.9, 0.14, 0.8], finish, { at: [0, 0.43 * side, 0], part });
      for (const x of part === 0 ? [-0.33, 0.33] : [0]) {
        const width = part === 0 ? 0.18 : 0.44;
        model
          .box([width, 0.4, 0.46], finish, { at: [x, 0.2 * side, 0], part })
          .cylinder(0.28, width + 0.01, finish, { at: [x, 0, 0], along: "x", part });
      }
    }
    model.cylinder(0.14, 0.96, BRASS, { along: "x" }, 8);
    addSocket(model, anchors[1], 1, { part: 1 });
  },

  thruster(model) {
    const aft = { along: "z" as const };
    model.lathe(
      [
        [0, -0.08],
        [0.3, -0.08],
        [0.4, 0.02],
        [0.4, 0.42],
        [0.33, 0.5],
        [0, 0.5],
      ],
      PAINTED,
      aft,
    );
    model.cylinder(0.415, 0.1, BRASS, { ...aft, at: [0, 0, 0.22] });
    model
      .lathe(
        [
          [0.33, -0.5],
          [0.38, -0.5],
          [0.3, -0.26],
          [0.17, -0.08],
        ],
        STEEL,
        aft,
      )
      .lathe(
        [
          [0, -0.2],
          [0.2, -0.24],
          [0.33, -0.5],
        ],
        RUBBER,
        aft,
      );
    around(4, (angle) =>
      model.box([0.04, 0.12, 0.4], DARK, {
        at: [-0.3 * Math.sin(angle), 0.3 * Math.cos(angle), -0.16],
        turn: [0, 0, angle],
      }),
    );
  },
};
