import { expect, test, vi } from "vitest";
import { box, grounded } from "../../src/content/levels/nodes.js";
import { atLeast, trigger } from "../../src/content/missions/mission.js";
import { PAINT } from "../../src/content/palette.js";
import { blendFrames } from "../../src/render/frame-blend.js";
import { LevelView } from "../../src/render/level/level-view.js";
import { isOrnament, partsOf } from "../../src/render/level/ornaments/parts-of.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { blueprint, simulator, stageOf } from "../scenes/drive.js";

// The pad is painted on a canvas, which Node lacks.
vi.mock("../../src/render/level/pad.js", async () => {
  const { Group } = await import("three");
  return { createPad: () => new Group() };
});

const stageWith = (...nodes) => stageOf("flat", { nodes });
const markersOf = (components) => stageWith(grounded("node", [0, 0, 40], components)).level.drawables;

test.each([
  ["goal", { Goal: {} }],
  ["bay", { Goal: { cargo: "crate" } }],
  ["arch", { Checkpoint: {} }],
  ["ring", { Checkpoint: { shape: "ring" } }],
  ["zone", { Zone: {} }],
  ["arena", { Arena: {} }],
])("a %s is marked out", (kind, components) => {
  expect(markersOf(components)).toMatchObject([{ type: "ornament", kind }]);
});

test("a checkpoint, a zone and an arena can go unmarked", () => {
  expect(markersOf({ Checkpoint: { shape: "none" }, Zone: { marker: "none" }, Arena: { marker: "none" } })).toEqual([]);
});

test("a goal's border lies on a slope, and one in the air keeps to its height", () => {
  const borderOf = (height) => {
    const nodes = [grounded("goal", [0, height, 0], { Goal: {} })];
    const stage = stageOf("flat", { nodes });
    stage.terrain.heightAt = (x) => 0.2 * x;
    const tiles = partsOf(stage.level.drawables.find(isOrnament), stage);
    return tiles.filter(({ color, size }) => color === PAINT.white && size.y < 0.2).map(({ position }) => position);
  };
  expect(borderOf(0).length).toBeGreaterThan(20);
  for (const { x, y } of borderOf(0)) expect(y).toBeCloseTo(0.2 * x, 1);
  for (const { y } of borderOf(20)) expect(y).toBeCloseTo(20, 1);
});

test("a body that waits for a trigger is drawn once that fires, or in the editor", () => {
  const stage = stageWith(
    grounded("crate", [0, 1, 20], { ...box([2, 2, 2], PAINT.wood), Physics: {}, Appears: { trigger: "cue" } }),
    trigger("cue", {}, atLeast(0.5, "seconds")),
  );
  const view = new LevelView(() => {});
  view.setStage(stage);
  const isDrawn = () => view.plain.poses.uniform.value.image.data[8 + 3] === 1;
  const timeline = simulator.start(stage, [blueprint("buggy")], "none");
  const showAfter = (seconds) => {
    for (let i = 0; i < seconds * TICK_RATE; i++) timeline.play([{ actions: {} }]);
    const frame = timeline.writeFrame(emptyFrame());
    view.pose(blendFrames(frame, frame, 1, emptyFrame()));
  };
  showAfter(0.25);
  expect(isDrawn()).toBe(false);
  showAfter(0.5);
  expect(isDrawn()).toBe(true);
  view.pose();
  expect(isDrawn()).toBe(false);
  view.setShowsHidden(true);
  expect(isDrawn()).toBe(true);
  timeline.dispose();
});
