import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";
import { addFoil } from "./shared/foil.js";

/** The true angle is too small to see from behind the machine. */
const EXAGGERATION = 1.5;

export default {
  draw(model) {
    addFoil(model, [-0.68, 0.68], 1.4, 0.16, PAINTED, ANIMATED);
    model.cylinder(0.11, 1.5, STEEL, { along: "x" });
    for (const x of [-0.71, 0.71]) model.cylinder(0.18, 0.08, DARK, { at: [x, 0, 0], along: "x" });
  },
  animation: following("wing", ({ angle }) => turned(UNIT.x, -EXAGGERATION * angle)),
} satisfies BlockModel;
