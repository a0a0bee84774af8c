import { CatmullRomCurve3, TubeGeometry, Vector3 } from "three";
import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED, STEEL } from "../model.js";

/** m: the cone's radius at its foot, and where its foot and its point are. */
const [RADIUS, FOOT, POINT] = [0.42, 0.45, 1.85];

export default {
  draw(model) {
    const bit = { along: "z" as const, ...ANIMATED };
    model
      .box([0.9, 0.95, 0.76], PAINTED, { at: [0, -0.025, -0.12] }, 0.14)
      .cylinder(0.36, 0.24, BRASS, { at: [0, 0, 0.34], along: "z" });
    for (const z of [-0.28, -0.12, 0.04]) model.box([0.94, 0.4, 0.06], DARK, { at: [0, 0, z] });
    model.lathe(
      [
        [0, FOOT],
        [RADIUS, FOOT],
        [0, POINT],
      ],
      STEEL,
      bit,
    );
    around(2, (start) => {
      const thread = Array.from({ length: 24 }, (_, i) => {
        const [share, angle] = [i / 25, start + 0.5 * i];
        const radius = RADIUS * (1 - share);
        return new Vector3(radius * Math.cos(angle), FOOT + share * (POINT - FOOT), radius * Math.sin(angle));
      });
      model.add(new TubeGeometry(new CatmullRomCurve3(thread), 40, 0.045, 4), DARK, bit);
    });
  },
  animation: following("cutter", ({ turn }) => turned(UNIT.z, turn)),
} satisfies BlockModel;
