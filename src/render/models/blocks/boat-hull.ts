import { pointsOf } from "../../../machine/shape.js";
import { toTriple, type Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { CREAM, PAINTED, type Finish } from "../model.js";

const DECK = 0.5;
const PLANK: Finish = { color: "#d9a86c", roughness: 0.65 };
const SEAM: Finish = { color: "#8a5f36", roughness: 0.8 };

export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind !== "convexHull") return;
    const points = pointsOf(solid).map(toTriple);
    const deck = points.filter(([, y]) => y === DECK);
    const slab = (width: number, from: number, to: number): Triple[] =>
      deck.flatMap(([x, , z]) => [from, to].map((y): Triple => [x * width, y, z]));
    model.hull(
      points.map(([x, y, z]) => [x, Math.min(y, DECK - 0.1), z]),
      PAINTED,
      {},
      0.015,
    );
    model.hull(slab(1.03, DECK - 0.14, DECK - 0.01), CREAM, {}, 0.015);
    // Each plank is the deck drawn narrower and a little higher, so that they curve with the side.
    [0.9, 0.64, 0.61, 0.33, 0.3].forEach((width, i) =>
      model.hull(slab(width, DECK - 0.05, DECK + 0.003 * i), i % 2 ? SEAM : PLANK, {}, 0.002),
    );
  },
} satisfies BlockModel;
