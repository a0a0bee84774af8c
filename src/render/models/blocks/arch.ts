import { LatheGeometry, Vector2 } from "three";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, type Finish } from "../model.js";

/** m. The size of the rounded shoulder, and of the dark lip inside it. */
const [SHOULDER, LIP] = [0.16, 0.06];

export default {
  draw(model, { colliders: [first] }) {
    if (first.kind !== "convexHull") return;
    const radii = first.points.map(({ y, z }) => Math.hypot(y, z));
    const [inner, outer] = [Math.min(...radii), Math.max(...radii)];
    const edge = Math.max(...first.points.map(({ x }) => x));
    // Half a turn of a profile of [radius, x] about the axle.
    const sweep = (finish: Finish, ...profile: [number, number][]): unknown => {
      const points = profile.map((point) => new Vector2(...point));
      return model.add(new LatheGeometry(points, 16, Math.PI, Math.PI), finish, { along: "x" });
    };
    const shoulder = [0, 1, 2, 3].map((i): [number, number] => [
      outer - SHOULDER * (1 - Math.cos((i * Math.PI) / 6)),
      edge - SHOULDER * (1 - Math.sin((i * Math.PI) / 6)),
    ]);
    sweep(PAINTED, [outer, -0.5], ...shoulder);
    sweep(DARK, [inner + LIP, edge], [inner, edge]);
    sweep(DARK, [inner, edge], [inner, -0.48]);
    sweep(DARK, [inner, -0.48], [0.5, -0.48]);
    sweep(PAINTED, [0.5, -0.495], [outer, -0.495]);
    for (const end of [-1, 1])
      model.box([edge + 0.5, 0.08, outer - inner + 0.02], DARK, {
        at: [(edge - 0.5) / 2, 0, (end * (inner + outer)) / 2],
      });
  },
} satisfies BlockModel;
