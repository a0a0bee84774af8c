import { BoxGeometry } from "three";
import { ANIMATED, following } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, RUBBER, STEEL } from "../model.js";
import { LINK, TrackPath } from "./shared/track-path.js";

export default {
  draw(model, type) {
    const path = TrackPath.of(type);
    if (!path) return;
    const { x, radius: r, width, run } = path;
    const belt = 0.88 * r;
    for (const side of [-1, 1]) {
      model.box([0.9 * width, 0.1 * r, run], RUBBER, { at: [x, side * (belt - 0.05 * r), 0] }, 0.01);
      model.cylinder(belt, 0.9 * width, RUBBER, { at: [x, 0, (side * run) / 2], along: "x" }, 20);
    }
    model.box([0.7 * width, 1.6 * r, run], DARK, { at: [x, 0, 0] }, 0.01);
    model.box([0.2, 0.6, run + 0.6], DARK, { at: [-0.4, 0, 0] });
    for (const z of path.wheels) {
      const size = Math.abs(z) === run / 2 ? 0.74 * r : 0.66 * r;
      model.cylinder(size, 0.96 * width, PAINTED, { at: [x, size - 0.74 * r, z], along: "x" }, 18);
      model.cylinder(0.24 * r, 1.06 * width, STEEL, { at: [x, size - 0.74 * r, z], along: "x" }, 8);
    }
    const link = new BoxGeometry(...path.link);
    for (let i = 0; i < path.links; i++) {
      const { at, angle } = path.at(i * path.pitch);
      model.add(link, LINK, { at, turn: [angle, 0, 0], ...ANIMATED });
    }
  },
  // On the move, `TrackLinks` draws them.
  animation: following("wheel", () => undefined),
} satisfies BlockModel;
