import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED, RUBBER, STEEL, type Placement } from "../model.js";

export default {
  draw(model, { colliders: [solid] }) {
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
} satisfies BlockModel;
