import { expect, test } from "vitest";
import { box, grounded } from "../../src/content/levels/nodes.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { nextAimOf } from "../../src/sim/whereabouts.js";
import { writeFrame } from "../../src/sim/world/write-frame.js";
import { stageOf, start } from "../scenes/drive.js";

test.each([
  ["cargo that is still to be fetched", 50, 50],
  ["the goal, once the cargo is with the machine", 6, -80],
])("the way is pointed to %s", (_, cargoAt, expected) => {
  const crate = grounded("crate", [0, 1, cargoAt], { ...box([1, 1, 1], "#ffffff"), Physics: {} });
  const stage = stageOf("flat", { nodes: [crate, grounded("bay", [0, 0, -80], { Goal: { cargo: "crate" } })] });
  expect(nextAimOf(stage.level, writeFrame(start("buggy", stage), emptyFrame(), []), 0).z).toBeCloseTo(expected);
});
