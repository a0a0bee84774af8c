import { expect, test } from "vitest";
import { sketched } from "../scenes/machines.js";

test.each([
  ["wheel.bike", 1.2],
  ["gear.rack", 1],
])("a cube joins the anchor of a %s that stands clear of its colliders", (typeId, y) => {
  const graph = sketched((sketch) => {
    sketch.put(typeId, [0, 0, 0]);
    sketch.put("frame.cube.1", [0, y, 0]);
  });
  expect(graph.listConnections()).toHaveLength(1);
});
