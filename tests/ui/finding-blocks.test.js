import { signal } from "@preact/signals-core";
import { describe, expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { listPresetGroups, PRESETS } from "../../src/content/presets.js";
import { transformPoint } from "../../src/math/transform.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { Demonstration, DEMONSTRATION_PERIOD } from "../../src/render/blocks/demonstration.js";
import { animationOf } from "../../src/render/models/built-in-models.js";
import { machinePoseOf } from "../../src/sim/frame.js";
import { PreferenceStore } from "../../src/storage/preferences.js";
import { controlsOf, figuresOf } from "../../src/ui/build/block-figures.js";
import { searchBlocks } from "../../src/ui/build/block-search.js";
import { RECENT, Shelves } from "../../src/ui/build/shelves.js";

const ALL = exampleCatalog.list();
const get = (id) => exampleCatalog.get(id);
const found = (query) => searchBlocks(ALL, query).map(({ id }) => id);
const SLED = {
  id: "pack.sled",
  name: "Sled",
  category: "Recent",
  mass: 12,
  anchors: [],
  colliders: [{ kind: "box", halfExtents: vec3(0.5, 0.25, 1) }],
  behaviors: [{ kind: "thruster", props: { force: 2500 }, input: { action: "fire" } }],
};
const withSled = exampleCatalog.withPack([SLED]);

describe("the search", () => {
  test("puts each block first for its own name", () => {
    for (const { name } of ALL) expect(searchBlocks(ALL, name)[0].name).toBe(name);
  });

  test("finds each block by each of its purposes", () => {
    for (const purpose of new Set(ALL.flatMap(({ purposes = [] }) => purposes))) {
      const meant = ALL.filter(({ purposes }) => purposes?.includes(purpose)).map(({ id }) => id);
      expect(found(purpose), purpose).toEqual(expect.arrayContaining(meant));
    }
  });

  test.each([
    ["floating", "float"],
    ["make it float", "float"],
    ["STEERS", "steer"],
    ["spinning", "spin"],
    ["driving", "drive"],
    ["tires", "tyre"],
    ["whel", "wheel"],
    ["wheeel", "wheel"],
    ["hnige", "hinge"],
    ["thrustor", "thruster"],
  ])("takes %s for %s", (typed, word) => {
    expect(found(word).length).toBeGreaterThan(1);
    expect(found(typed)).toEqual(expect.arrayContaining(found(word).slice(0, 2)));
  });

  test.each([
    ["tank tread", ["wheel.track"]],
    ["motor", ["wheel.powered", "wheel.steering", "wheel.track", "joint.axle"]],
    ["steer", ["wheel.track"]],
  ])("finds what is meant by %s", (query, ids) => expect(found(query)).toEqual(expect.arrayContaining(ids)));

  test("keeps a block at every letter of a word, and narrows with a second", () => {
    for (let letters = 1; letters <= 8; letters++)
      expect(found("steering".slice(0, letters))).toContain("wheel.steering");
    expect(found("steer snow")).toEqual(["wheel.ski"]);
  });

  test.each(["xyzzy", "(*", "constructor"])("finds nothing for %s", (query) => expect(found(query)).toEqual([]));
});

describe("the recent blocks", () => {
  const recentOf = (shelves) => shelves.offered.value.map(({ id }) => id);

  test("are the last twelve, latest first, and keep their places while they are shown", () => {
    const shelves = new Shelves(signal(exampleCatalog), new PreferenceStore());
    for (const type of ALL.slice(0, 20)) shelves.noteUse(type);
    shelves.open(RECENT);
    const expected = ALL.slice(8, 20)
      .map(({ id }) => id)
      .reverse();
    shelves.noteUse(ALL[10]);
    expect(recentOf(shelves)).toEqual(expected);
    shelves.open(RECENT);
    expect(recentOf(shelves)).toEqual([...new Set([ALL[10].id, ...expected])]);
  });

  test("leave out a pack's block once the pack has gone", () => {
    const catalog = signal(withSled);
    const shelves = new Shelves(catalog, new PreferenceStore());
    expect(shelves.names.value).toContain("Pack");
    shelves.noteUse(withSled.get(SLED.id));
    shelves.open(RECENT);
    expect(recentOf(shelves)).toEqual([SLED.id]);
    catalog.value = exampleCatalog;
    expect(recentOf(shelves)).toEqual([]);
  });
});

describe("a block's card", () => {
  test.each([
    ["wheel.powered", { Power: "45 kW", "Top speed": "122 km/h" }],
    ["joint.hinge.small", { Mass: "40 kg", Torque: "40 kN m", Travel: "−90° to 90°" }],
    ["utility.thruster.large", { Thrust: "20 kN" }],
    // 3 m³ of water, less its own 45 kg.
    ["water.float", { "Keeps afloat": "2,955 kg" }],
    // ½ × 1.2 kg/m³ × (27.8 m/s)² × 6 m² × 1.2 is 3,333 N.
    ["air.wing", { Area: "6 m²", "Lift at 100 km/h": "340 kg" }],
  ])("has the figures of %s", (id, figures) => {
    expect(Object.fromEntries(figuresOf(get(id)))).toMatchObject(figures);
  });

  test("comes with a pack's block too", () => {
    const type = withSled.get(SLED.id);
    expect(Object.fromEntries(figuresOf(type))).toEqual({ Mass: "12 kg", Size: "1 × 0.5 × 2 m", Thrust: "2.5 kN" });
    expect(controlsOf(type, new Demonstration(type, withSled).plan)).toEqual([{ label: "Sled", actions: ["fire"] }]);
  });

  test("names the keys that wiring gives", () => {
    const type = get("air.propeller");
    expect(controlsOf(type, new Demonstration(type, exampleCatalog).plan)[0].actions).toEqual(["throttle"]);
  });

  test("shows a piston through its stroke", () => {
    const demonstration = new Demonstration(get("joint.piston"), exampleCatalog);
    const strokeAt = (seconds) => {
      const entrant = demonstration.at(seconds);
      return distance(...[0, 1].map((body) => transformPoint(machinePoseOf(entrant, body), vec3())));
    };
    expect(strokeAt(0)).toBeCloseTo(0);
    expect(strokeAt(DEMONSTRATION_PERIOD / 2)).toBeCloseTo(1);
  });

  test.each(ALL.map(({ id }) => id))("of %s has sound figures, and moves whatever its model animates", (id) => {
    const type = get(id);
    expect(figuresOf(type).flat().join(" ")).not.toMatch(/NaN|undefined|∞/);
    const demonstration = new Demonstration(type, exampleCatalog);
    const moments = [0.05, 0.7, 1.6, 2.3].map((seconds) => demonstration.at(seconds));
    expect(moments[0].motions.every(Number.isFinite)).toBe(true);
    demonstration.plan.behaviors.forEach((behavior, i) => {
      const animate = animationOf(type, behavior);
      const poses = moments.map(({ readings }) => JSON.stringify(animate?.(readings[i], behavior.props)));
      if (poses.every((pose) => pose === undefined)) return;
      // JSON has null for NaN.
      expect(poses.join()).not.toContain("null");
      expect(new Set(poses).size).toBeGreaterThan(1);
    });
  });
});

test("every preset is in one group", () => {
  const grouped = listPresetGroups().flatMap(({ presets }) => presets.map(({ id }) => id));
  expect(grouped.toSorted()).toEqual(PRESETS.map(({ id }) => id).toSorted());
});
