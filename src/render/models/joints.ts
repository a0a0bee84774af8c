import { TorusGeometry, type Vector3 } from "three";
import { smoothstep } from "../../math/scalar.js";
import { around, BRASS, CREAM, DARK, PAINTED, RUBBER, STEEL, type Model } from "./model.js";
import { addSocket, type ModelMaker } from "./structure.js";

const MOVING = { part: 1 };

/** A joint block's two end plates, with `middle` between them. */
function plated(middle: (model: Model) => void, round = false): ModelMaker {
  return (model, { anchors }) => {
    anchors.forEach((anchor, part) => {
      const placement = { at: [0, anchor.position.y - 0.06 * anchor.normal.y, 0] as [number, number, number], part };
      if (round) model.cylinder(0.48, 0.12, part === 0 ? DARK : PAINTED, placement, 20);
      else model.box([0.9, 0.12, 0.8], part === 0 ? DARK : PAINTED, placement);
      addSocket(model, anchor, 1, { part });
    });
    middle(model);
  };
}

function hinge(pin: (model: Model) => void): ModelMaker {
  return plated((model) => {
    for (const x of [-0.31, 0, 0.31]) {
      const [part, finish, width, side] = x === 0 ? [1, PAINTED, 0.42, 1] : [0, DARK, 0.16, -1];
      model
        .box([width, 0.42, 0.46], finish, { at: [x, 0.21 * side, 0], part })
        .cylinder(0.28, width + 0.01, finish, { at: [x, 0, 0], along: "x", part });
    }
    pin(model);
  });
}

export const JOINT_MODELS: Record<string, ModelMaker> = {
  hinge: hinge((model) => model.cylinder(0.2, 0.96, BRASS, { along: "x" }, 8)),
  freeHinge: hinge((model) => model.cylinder(0.08, 0.9, STEEL, { along: "x" })),
  servo: hinge((model) => {
    model.cylinder(0.22, 0.9, CREAM, { along: "x" });
    model.box([0.96, 0.24, 0.06], PAINTED, { at: [0, 0.08, 0], ...MOVING });
  }),
  turntable: plated((model) => {
    model.cylinder(0.4, 0.28, STEEL);
    around(12, (angle) =>
      model.box([0.12, 0.12, 0.1], BRASS, {
        at: [0.43 * Math.sin(angle), 0.06, 0.43 * Math.cos(angle)],
        turn: [0, angle, 0],
        ...MOVING,
      }),
    );
  }, true),
  axle: plated((model) => {
    model
      .cylinder(0.38, 0.5, PAINTED, { at: [0, -0.13, 0] })
      .cylinder(0.14, 0.4, BRASS, { at: [0, 0.25, 0], ...MOVING }, 6);
    around(8, (angle) =>
      model.box([0.06, 0.4, 0.12], DARK, {
        at: [0.4 * Math.sin(angle), -0.15, 0.4 * Math.cos(angle)],
        turn: [0, angle, 0],
      }),
    );
  }, true),
  swivel: plated(
    (model) =>
      model
        .cylinder(0.3, 0.36, DARK, { at: [0, -0.2, 0] })
        .cylinder(0.16, 0.5, STEEL, { at: [0, 0.18, 0], ...MOVING }, 6),
    true,
  ),
  piston: plated((model) => {
    model.cylinder(0.32, 0.6, PAINTED, { at: [0, -0.1, 0] }).cylinder(0.35, 0.1, BRASS, { at: [0, 0.18, 0] });
    model.cylinder(0.17, 0.3, STEEL, { at: [0, 0.28, 0], part: ({ y }) => Number(y > 0.28) });
  }),
  slider(model, { anchors }) {
    model
      .box([0.8, 0.16, 3], DARK, { at: [0, -0.42, 0] })
      .box([0.8, 0.6, 0.8], PAINTED, { at: [0, 0.2, 0], ...MOVING });
    for (const side of [-1, 1])
      model
        .cylinder(0.08, 2.9, STEEL, { at: [0.22 * side, -0.06, 0], along: "z" })
        .box([0.8, 0.5, 0.1], DARK, { at: [0, -0.16, 1.45 * side] });
    addSocket(model, anchors[1], 1, MOVING);
  },
  ballJoint: plated((model) => {
    model
      .lathe(
        [
          [0.2, -0.4],
          [0.36, -0.14],
          [0.36, -0.02],
          [0.2, -0.02],
        ],
        DARK,
      )
      .ball(0.29, STEEL, MOVING);
    model.cylinder(0.1, 0.3, STEEL, { at: [0, 0.3, 0], ...MOVING });
  }),
  spring: plated((model) => model.coil(0.3, 0.78, 4, 0.06, PAINTED, { part: ({ y }) => smoothstep(-0.44, 0.44, y) })),
  decoupler: plated((model) => {
    model
      .cylinder(0.42, 0.14, CREAM, { at: [0, -0.07, 0] })
      .cylinder(0.42, 0.13, CREAM, { at: [0, 0.075, 0], ...MOVING });
    around(6, (angle) =>
      model.box([0.16, 0.24, 0.08], BRASS, {
        at: [0.43 * Math.sin(angle), 0, 0.43 * Math.cos(angle)],
        turn: [0, angle, 0],
      }),
    );
  }, true),
  winch(model) {
    model.box([1, 0.12, 1], PAINTED, { at: [0, 0.44, 0] }).cylinder(0.25, 0.76, CREAM, { at: [0, 0.1, 0], along: "x" });
    for (const side of [-1, 1])
      model
        .box([0.12, 0.6, 0.7], PAINTED, { at: [0.44 * side, 0.12, 0] })
        .box([0.3, 0.5, 0.1], DARK, { at: [0, 0.16, 0.45 * side] });
    // The rope has one end on each part. Three tubes at right angles keep it thick however the two are turned.
    const ends = { part: ({ y }: Vector3) => Number(y < -0.17) };
    for (const turn of [0, 0.9, -0.9])
      model.lathe(
        [
          [0.035, -0.06],
          [0.035, 0.06],
        ],
        RUBBER,
        { at: [0, -0.17, 0], turn: [turn, 0, turn], ...ends },
        5,
      );
    model
      .add(new TorusGeometry(0.1, 0.04, 5, 10), STEEL, { at: [0, -0.28, 0], ...MOVING })
      .cylinder(0.26, 0.14, BRASS, { at: [0, -0.43, 0], ...MOVING });
  },
  grabber(model) {
    model
      .cylinder(0.2, 0.3, DARK, { at: [0, 0.35, 0] })
      .cylinder(0.48, 0.3, PAINTED, { at: [0, 0.13, 0] }, 20)
      .cylinder(0.42, 0.1, STEEL, { at: [0, -0.05, 0] }, 20);
    model.lathe(
      [
        [0.49, 0.08],
        [0.49, 0.18],
      ],
      { ...BRASS, glow: 1.2 },
      MOVING,
      20,
    );
  },
};
