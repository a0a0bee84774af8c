import { facesOf } from "../../../machine/shape.js";
import { toTriple, vec3, type Vec3 } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { CLEAR, PAINTED, type Model } from "../model.js";

/** m. The radius of the frame's bars. */
const BAR = 0.045;

/** Glass in a frame that runs along each of its edges, just inside them. */
function addGlazed(model: Model, corners: Vec3[]): void {
  const drawIn = (value: number): number => value - Math.sign(value) * BAR;
  const points = corners.map(({ x, y, z }) => toTriple(vec3(drawIn(x), drawIn(y), drawIn(z))));
  model.hull(points, CLEAR, {}, 0.002);
  for (const point of points) model.ball(BAR, PAINTED, { at: point }, 6);
  for (const face of facesOf(corners))
    face.forEach((from, i) => {
      const to = face[(i + 1) % face.length];
      if (from < to) model.rod(points[from], points[to], BAR, PAINTED);
    });
}

export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind === "convexHull") addGlazed(model, solid.points);
    if (solid.kind !== "box") return;
    model.box([0.9, 0.9, 0.03], CLEAR);
    for (const side of [-0.46, 0.46])
      model.box([1, 0.08, 0.1], PAINTED, { at: [0, side, 0] }).box([0.08, 0.9, 0.1], PAINTED, { at: [side, 0, 0] });
  },
} satisfies BlockModel;
