import { expect, test } from "vitest";
import { grounded } from "../../src/content/levels/nodes.js";
import { RULE_PALETTE } from "../../src/content/levels/palette.js";
import { createNode, findComponent, nodesUnder } from "../../src/level/prefab.js";
import { vec3 } from "../../src/math/vec3.js";
import { LevelDraft } from "../../src/modes/level/level-draft.js";
import { withNewComponent } from "../../src/modes/level/node-edits.js";
import { RoadHandles } from "../../src/modes/level/road-handles.js";
import { marksOfRules, tagsOfRules } from "../../src/modes/level/rule-marks.js";
import { createStage } from "../../src/sim/stage.js";

const RULES = "Rival Route Race Arena Zone Trigger When Appears Score Overview Mover Lap".split(" ");
const EYE = vec3(0, 60, -60);

const levelOf = (...nodes) => ({ root: createNode("root", { Terrain: { landscape: "flat" } }, nodes) });

/** As the editor places it, with a route drawn on by one point. */
function placed(name) {
  const node = new LevelDraft(levelOf()).withFreshIds(new Map(RULE_PALETTE).get(name));
  if (name !== "Route") return node;
  return RoadHandles.of(node, createStage(levelOf(node))).withPoint({ index: 1, adds: true }, vec3(0, 0, 30)).node;
}

test.each(RULES)("the palette's %s works as it is placed, and is tagged in the view", (type) => {
  const [name] = RULE_PALETTE.find(([, node]) => nodesUnder(node).some((each) => findComponent(each, type)));
  const node = placed(name);
  const { level } = createStage(levelOf(node));
  expect(level.problems).toEqual([]);
  const holder = nodesUnder(node).find((each) => findComponent(each, type));
  expect(tagsOfRules([holder], level)).toMatchObject([{ text: expect.stringContaining(holder.id) }]);
});

test.each(["Rival", "Route", "Timed lap", "Zone", "Mover", "Overview"])("a selected %s is outlined", (name) => {
  const node = placed(name);
  expect(marksOfRules(createStage(levelOf(node)), node.id, EYE).length).toBeGreaterThan(2);
});

test("a copy's rules name the copy's nodes, and the selected one is joined to them", () => {
  const first = placed("Crate that appears");
  const second = new LevelDraft(levelOf(first)).withFreshIds(first);
  const stage = createStage(levelOf(first, second));
  expect(stage.level.bodies.map(({ appearsOn }) => appearsOn)).toEqual(["cue-1", "cue-2"]);
  expect(marksOfRules(stage, undefined, EYE)).toEqual([]);
  expect(marksOfRules(stage, "surprise-2", EYE)[0]).toMatchObject({ from: vec3(0, 0, 0), to: vec3(0, 8, 16) });
});

test("a route in the air keeps its height as it is drawn on", () => {
  const node = grounded("route", [0, 0, 0], { Route: { points: [[0, 25, 0]] } });
  const longer = RoadHandles.of(node, createStage(levelOf(node))).withPoint({ index: 1, adds: true }, vec3(5, 0, 30));
  expect(findComponent(longer.node, "Route")[1].properties.points[1]).toEqual([5, 25, 30]);
});

test.each(["Trigger", "When", "Appears", "Mover"])("a %s that is added to a box brings what it needs", (type) => {
  const node = withNewComponent(grounded("box", [0, 1, 0], { Geometry: { geometryType: "box" } }), type);
  expect(createStage(levelOf(node)).level.problems).toEqual([]);
});
