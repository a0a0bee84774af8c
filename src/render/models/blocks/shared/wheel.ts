import { BoxGeometry } from "three";
import { poseOfTyre } from "../../../../machine/wheel-pose.js";
import type { Vec3 } from "../../../../math/vec3.js";
import type { ModelAnimation } from "../../animation.js";
import type { BlockModel } from "../../block-model.js";
import { around, BRASS, DARK, PAINTED, RUBBER, STEEL } from "../../model.js";

const [HUB, TYRE, KNUCKLE] = [0, 1, 2];

/** A pack's wheel with no `tyre` turns on a joint, and its model rides on that body. */
export const ROLLING: ModelAnimation = {
  follows: ({ kind, props }) => kind === "wheel" && props.tyre !== undefined,
  animate: ({ turn, angle }, { tyre, kingpin }) =>
    poseOfTyre((tyre as { centre: Vec3 }).centre, kingpin as Vec3, turn, angle),
};

export function wheel(kind: "free" | "powered" | "steering"): BlockModel["draw"] {
  return (model, type) => {
    const tyre = type.colliders.find((collider) => collider.tyre);
    if (tyre?.kind !== "cylinder") return;
    const { radius: r, halfHeight: h } = tyre;
    const { x } = tyre.transform.position;
    const onAxle = { at: [x, 0, 0] as [number, number, number], along: "x" as const, part: TYRE };
    model.lathe(
      [
        [0.56 * r, -0.85 * h],
        [0.72 * r, -h],
        [0.88 * r, -0.9 * h],
        [0.94 * r, -0.55 * h],
        [0.94 * r, 0.55 * h],
        [0.88 * r, 0.9 * h],
        [0.72 * r, h],
        [0.56 * r, 0.85 * h],
      ],
      RUBBER,
      onAxle,
      20,
    );
    const lug = new BoxGeometry(0.88 * h, 0.14 * r, 0.2 * r);
    around(28, (angle, i) => {
      const side = i % 2 === 0 ? 1 : -1;
      model.add(lug, RUBBER, {
        at: [x + side * 0.5 * h, 0.93 * r * Math.cos(angle), 0.93 * r * Math.sin(angle)],
        turn: [angle, side * 0.3, -side * 0.14],
        part: TYRE,
      });
    });
    model.lathe(
      [
        [0, -0.6 * h],
        [0.5 * r, -0.6 * h],
        [0.58 * r, -0.92 * h],
        [0.58 * r, 0.92 * h],
        [0.5 * r, 0.92 * h],
        [0.44 * r, 0.5 * h],
        [0, 0.62 * h],
      ],
      PAINTED,
      onAxle,
      20,
    );
    around(5, (angle) =>
      model.cylinder(0.075 * r, 0.03, DARK, {
        ...onAxle,
        at: [x + 0.55 * h, 0.31 * r * Math.cos(angle), 0.31 * r * Math.sin(angle)],
      }),
    );
    model.cylinder(0.17 * r, 0.5 * h, kind === "free" ? STEEL : BRASS, { ...onAxle, at: [x + 0.7 * h, 0, 0] }, 6);

    model.cylinder(Math.min(0.36, 0.55 * r), 0.08, DARK, { at: [-0.46, 0, 0], along: "x", part: HUB });
    model.cylinder(0.08, x + 0.5, STEEL, { at: [(x - 0.5) / 2, 0, 0], along: "x", part: HUB });
    if (kind !== "free")
      model.cylinder(Math.min(0.25, 0.4 * r), 0.16, PAINTED, { at: [-0.35, 0, 0], along: "x", part: HUB });
    if (kind === "steering") model.ball(0.26 * r, STEEL, { at: [x - 0.75 * h, 0, 0], part: KNUCKLE }, 8);
  };
}
