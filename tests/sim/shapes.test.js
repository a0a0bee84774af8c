import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { facesOf } from "../../src/machine/shape.js";
import { transform } from "../../src/math/transform.js";
import { cross, dot, normalize, sub } from "../../src/math/vec3.js";
import { shapesOf } from "../../src/sim/physics/shapes.js";
import { RAPIER } from "../scenes/drive.js";

const STUDDED = exampleCatalog
  .list()
  .flatMap(({ id, colliders }) => colliders.map(({ points }) => [id, points]))
  .filter(([, points]) => points && facesOf(points).some((face) => face.length > 4));

test.each(STUDDED)("the studs of %s are flush with its hull, and stick out nowhere", (_, points) => {
  const [, ...studs] = shapesOf(RAPIER, { kind: "convexHull", points, localTransform: transform() });
  const faces = facesOf(points).map((face) => face.map((i) => points[i]));
  expect(studs.length).toBeGreaterThan(4);
  for (const { position, shape } of studs) {
    const heights = faces.map(([a, b, c]) => dot(sub(position, a), normalize(cross(sub(b, a), sub(c, a)))));
    expect(Math.max(...heights) + shape.radius).toBeCloseTo(0, 5);
  }
});
