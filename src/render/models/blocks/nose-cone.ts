import { LatheGeometry, SplineCurve, Vector2 } from "three";
import type { BlockModel } from "../block-model.js";
import { PAINTED } from "../model.js";

/** A smooth spin of the collider's own outline. */
export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind !== "convexHull") return;
    const outline = solid.points
      .filter(({ x, y }) => x >= 0 && Math.abs(y) < 1e-6)
      .map(({ x, z }) => new Vector2(x, z));
    model
      .add(new LatheGeometry(new SplineCurve(outline).getPoints(10), 20), PAINTED, { along: "z" })
      .lathe([[0, outline[0].y], outline[0].toArray()], PAINTED, { along: "z" }, 20);
  },
} satisfies BlockModel;
