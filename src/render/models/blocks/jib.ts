import { normalize, toTriple, vec3 } from "../../../math/vec3.js";
import { following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, STEEL } from "../model.js";
import { addCloth } from "./shared/cloth.js";

const [TACK, HEAD] = [vec3(0, -0.3, 0), vec3(0, 7.8, -3.95)];
const STAY = normalize(vec3(0, HEAD.y - TACK.y, HEAD.z));
/** It turns about its stay, so by the whole angle its foot would lift high off the deck. */
const SHEETED = 0.7;

export default {
  draw(model) {
    model.cylinder(0.2, 0.3, DARK, { at: [0, -0.35, 0] }).rod(toTriple(TACK), toTriple(HEAD), 0.035, STEEL);
    const luffAt = (y: number): number => (HEAD.z * (y - TACK.y)) / (HEAD.y - TACK.y);
    const seams = [
      [0.3, -3.6],
      [1.5, -3.65],
      [2.1, -3.67],
      [4.5, -3.7],
      [7.2, -3.72],
    ];
    addCloth(
      model,
      seams.map(([y, leech]) => [y, luffAt(y), leech]),
      [1],
    );
  },
  animation: following("sail", ({ boom }) => turned(STAY, SHEETED * boom, TACK)),
} satisfies BlockModel;
