import type { Triple } from "../../../math/vec3.js";
import { ANIMATED } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, CREAM, DARK, PAINTED, RUBBER, STEEL } from "../model.js";
import { ROLLING } from "./shared/wheel.js";

export default {
  draw(model, type) {
    const tyre = type.colliders.find((collider) => collider.tyre);
    if (tyre?.kind !== "cylinder") return;
    const { radius: r, halfHeight: h } = tyre;
    const { x } = tyre.transform.position;
    const onAxle = { at: [x, 0, 0] as Triple, along: "x" as const, ...ANIMATED };
    const shoulder: [number, number][] = [
      [0.68 * r, 0.9 * h],
      [0.8 * r, h],
      [0.94 * r, 0.92 * h],
      [r, 0.66 * h],
    ];
    const inner = shoulder.map(([radius, along]): [number, number] => [radius, -along]);
    model.lathe([...inner, ...shoulder.toReversed()], RUBBER, onAxle, 24);
    model.lathe(
      [
        [0.84 * r, h],
        [0.8 * r, 1.01 * h],
      ],
      CREAM,
      onAxle,
      24,
    );
    model.lathe(
      [
        [0, -0.8 * h],
        [0.69 * r, -0.9 * h],
        [0.69 * r, 0.95 * h],
        [0.6 * r, 0.95 * h],
        [0.58 * r, 0.4 * h],
      ],
      PAINTED,
      onAxle,
      24,
    );
    model.cylinder(0.59 * r, 0.1, DARK, { ...onAxle, at: [x + 0.35 * h, 0, 0] });
    around(5, (angle) =>
      model.box([0.1, 0.6 * r, 0.16 * r], PAINTED, {
        at: [x + 0.78 * h, 0.32 * r * Math.cos(angle), 0.32 * r * Math.sin(angle)],
        turn: [angle, 0, 0],
        ...ANIMATED,
      }),
    );
    model.cylinder(0.16 * r, 0.6 * h, STEEL, { ...onAxle, at: [x + 0.7 * h, 0, 0] }, 6);
    model.cylinder(0.34, 0.08, DARK, { at: [-0.46, 0, 0], along: "x" });
    model.cylinder(0.1, x + 0.5, STEEL, { at: [(x - 0.5) / 2, 0, 0], along: "x" });
  },
  animation: ROLLING,
} satisfies BlockModel;
