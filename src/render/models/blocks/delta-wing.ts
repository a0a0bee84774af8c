import type { BlockModel } from "../block-model.js";
import { CREAM, DARK, PAINTED } from "../model.js";
import { addSweptFoil, type Rib } from "./shared/foil.js";

/** The trailing edge is straight, and the leading edge is swept at 45°. */
const ribAt = (x: number): Rib => [x, 0.25 - x / 2, 3.5 - x, 0.22 - 0.04 * x];

export default {
  draw(model) {
    addSweptFoil(model, [ribAt(-1.5), ribAt(1.3)], PAINTED);
    addSweptFoil(model, [ribAt(1.3), ribAt(1.6)], CREAM);
    addSweptFoil(model, [ribAt(1.6), ribAt(1.75)], DARK);
    addSweptFoil(model, [ribAt(1.75), ribAt(2.5)], PAINTED);
  },
} satisfies BlockModel;
