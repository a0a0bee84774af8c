import type { BlockModel } from "../block-model.js";
import { around, DARK, PAINTED, SHADED, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";
import { addSocket } from "./shared/socket.js";
import { TOOTH } from "./shared/tooth.js";

export default {
  draw(model, { anchors, behaviors }) {
    const radius = Number(behaviors.find(({ kind }) => kind === "gear")?.props.radius) || 0.5;
    const teeth = Math.round(24 * radius);
    const rim = radius - 0.11;
    model.cylinder(0.4, 0.1, DARK, { at: [0, -0.45, 0] }).cylinder(0.16, 0.3, STEEL, { at: [0, -0.3, 0] });
    model.cylinder(0.3, 0.7, radius < 1 ? STEEL : PAINTED, { at: [0, 0.15, 0], ...MOVING });
    const inner = Math.max(rim - 0.28, 0.2);
    model.lathe(
      [
        [inner, -0.19],
        [rim, -0.19],
        [rim, 0.19],
        [inner, 0.19],
        [inner, -0.19],
      ],
      PAINTED,
      MOVING,
      teeth,
    );
    // A quarter of a tooth round, so that two gears that face each other interleave.
    around(teeth, (angle) => {
      const at = angle + Math.PI / (2 * teeth);
      model.add(TOOTH, PAINTED, { at: [radius * Math.sin(at), 0, radius * Math.cos(at)], turn: [0, at, 0], ...MOVING });
    });
    if (radius > 1)
      around(6, (angle) =>
        model.box([0.24, 0.22, inner], SHADED, {
          at: [(inner / 2 + 0.1) * Math.sin(angle), 0, (inner / 2 + 0.1) * Math.cos(angle)],
          turn: [0, angle, 0],
          ...MOVING,
        }),
      );
    addSocket(model, anchors.at(-1)!, 0.9, MOVING);
  },
} satisfies BlockModel;
