import { BoxGeometry } from "three";
import { smoothstep } from "../../math/scalar.js";
import { around, BRASS, DARK, PAINTED, RUBBER, STEEL } from "./model.js";
import { addSocket, type ModelMaker } from "./structure.js";

const [HUB, TYRE, KNUCKLE] = [0, 1, 2];

function wheel(kind: "free" | "powered" | "steering"): ModelMaker {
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

export const WHEEL_MODELS: Record<string, ModelMaker> = {
  "wheel.free": wheel("free"),
  "wheel.powered": wheel("powered"),
  "wheel.steering": wheel("steering"),

  caster(model) {
    model.lathe(
      [
        [0.38, 0],
        [0.45, 0],
        [0.45, 0.42],
        [0.38, 0.5],
        [0, 0.5],
      ],
      PAINTED,
    );
    model.ball(0.4, RUBBER, { at: [0, -0.1, 0], part: 1 }).lathe(
      [
        [0.398, -0.06],
        [0.408, 0],
        [0.398, 0.06],
      ],
      STEEL,
      { at: [0, -0.1, 0], along: "x", part: 1 },
      14,
    );
  },

  ski(model) {
    const turning = { part: 1 };
    model
      .box([1, 0.3, 0.3], DARK)
      .cylinder(0.3, 0.1, DARK, { at: [0, 0.45, 0] })
      .cylinder(0.1, 1.15, STEEL, { at: [0, -0.12, 0] });
    model
      .box([0.46, 0.1, 1.8], PAINTED, { at: [0, -0.75, -0.1], ...turning })
      .box([0.46, 0.1, 0.55], PAINTED, { at: [0, -0.62, 1], turn: [-0.55, 0, 0], ...turning });
    model.box([0.16, 0.18, 0.7], DARK, { at: [0, -0.63, 0], ...turning });
  },

  suspension(model, { anchors }) {
    const slider = { part: 1 };
    model.box([0.12, 0.96, 0.6], DARK, { at: [-0.44, 0, 0] }).box([0.76, 0.12, 0.6], DARK, { at: [-0.06, 0.44, 0] });
    model.cylinder(0.26, 0.06, STEEL, { at: [0, 0.35, 0] }).cylinder(0.07, 0.5, STEEL, { at: [0, 0.1, 0] });
    model.coil(0.2, 0.68, 4, 0.05, PAINTED, { at: [0, -0.02, 0], part: ({ y }) => smoothstep(0.42, -0.46, y) });
    model
      .cylinder(0.11, 0.4, BRASS, { at: [0, -0.2, 0], ...slider })
      .cylinder(0.26, 0.06, STEEL, { at: [0, -0.37, 0], ...slider });
    model
      .box([0.78, 0.1, 0.5], DARK, { at: [0.11, -0.45, 0], ...slider })
      .box([0.12, 0.54, 0.5], DARK, { at: [0.44, -0.23, 0], ...slider });
    addSocket(model, anchors[2], 0.8, slider);
  },
};
