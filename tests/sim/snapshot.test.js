import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { build } from "vite";
import wasm from "vite-plugin-wasm";
import { describe, expect, test } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { seededRandom } from "../../src/math/random.js";
import { decodeSnapshot, encodeSnapshot } from "../../src/sim/time/snapshot.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { folder, save } from "../scenes/command.js";
import { blueprint, drive, listen, own, stageOf, start } from "../scenes/drive.js";
import { PILE_UP_TICKS, pileUpInput, startPileUp } from "../scenes/pile-up.js";

describe("a pile-up of four machines", () => {
  const machines = ["buggy", "tank", "tank", "tank"].map((preset) => blueprint(preset));
  const straight = startPileUp();
  const breaks = listen(straight, "broke");
  let afterCrash;
  let detached;
  while (straight.tick < PILE_UP_TICKS) {
    straight.step(pileUpInput(machines, straight.tick));
    if (straight.tick !== 750) continue;
    afterCrash = encodeSnapshot(straight.snapshot());
    detached = straight.present.map(({ damage }) => damage.detached);
  }

  test("breaks blocks off several of them", () => {
    expect(detached).toHaveLength(4);
    expect(detached.filter((count) => count > 0).length).toBeGreaterThanOrEqual(3);
    expect(new Set(breaks.map(({ entrant }) => entrant)).size).toBeGreaterThanOrEqual(3);
  });

  test("ends on the same hash when another process restores it from bytes", async () => {
    await build({
      configFile: false,
      logLevel: "error",
      publicDir: false,
      plugins: [wasm()],
      resolve: { alias: [{ find: /^@dimforge\/rapier3d$/, replacement: "@dimforge/rapier3d/rapier.js" }] },
      ssr: { noExternal: true },
      build: { ssr: "tests/scenes/finish-pile-up.js", target: "es2022", outDir: `${folder}/program` },
    });
    writeFileSync(`${folder}/package.json`, '{"type":"module"}');
    const printed = execFileSync(process.execPath, [`${folder}/program/finish-pile-up.js`, save(afterCrash)]);
    expect(String(printed).trim()).toBe(straight.hash());
  });

  test("ends on the same hash after 200 rewinds, each over ticks that were played wrongly", () => {
    const timeline = new Timeline(startPileUp(), "recent");
    const random = seededRandom(4);
    const playTo = (tick) => {
      while (timeline.tick < tick) timeline.play(pileUpInput(machines, timeline.tick));
    };
    for (let rewind = 1; rewind <= 200; rewind++) {
      const tick = Math.round((rewind * PILE_UP_TICKS) / 200);
      playTo(tick);
      const order = [{ type: "repair" }, { type: "leave" }, { type: "walk" }, { type: "join", machine: machines[3] }][
        rewind % 4
      ];
      const culprit = Math.floor(4 * random());
      const wrong = machines.map((_, entrant) => ({
        actions: { steer: 1 },
        orders: entrant === culprit ? [order] : [],
      }));
      timeline.play(wrong);
      timeline.play([]);
      timeline.seek(tick - Math.floor(40 * random()));
    }
    playTo(PILE_UP_TICKS);
    expect(timeline.hash()).toBe(straight.hash());
  });
});

test.each(["tank", "walker", "crane", "catapult", "helicopter", "boat", "house"])(
  "the %s goes on bit for bit from bytes, in a simulation that held another machine",
  (preset) => {
    const stage = () => stageOf("island", { spawn: preset === "boat" ? { x: -300, z: -170 } : {} });
    const actions = ({ t }) => ({ throttle: 1, lift: t < 2 ? -1 : 1, fire: t % 1.5 > 1.2 ? 1 : 0 });
    const [first, second] = [start(preset, stage()), start("plane", stage())];
    drive(first, 3, actions);
    second.restore(decodeSnapshot(encodeSnapshot(first.snapshot())));
    expect(second.hash()).toBe(first.hash());
    for (const sim of [first, second]) drive(sim, 3, actions);
    expect(second.hash()).toBe(first.hash());
  },
);

describe("the hash tells apart", () => {
  test("a toggle that is on from one that is off, before it has moved anything", () => {
    const hashAfter = (pressed) => {
      const sketch = new Sketch();
      sketch.put("frame.anchor.1", [0, 0, 0]);
      sketch.put("logic.and", [0, 1, 0], { controls: { a: { action: "fire", toggle: true } } });
      const sim = start(sketch.graph);
      drive(sim, 0.1, { fire: pressed });
      drive(sim, 0.1);
      return sim.hash();
    };
    expect(hashAfter(0)).toBe(hashAfter(0));
    expect(hashAfter(1)).not.toBe(hashAfter(0));
  });

  test("a link that has broken and parted nothing from one that holds", () => {
    const [whole, cracked] = [start(), start()];
    const { damage, chassis, machine } = own(cracked);
    const { a, b } = machine.linkage.links;
    const links = machine.linkage.linksOf(chassis);
    const busy = (mount) => links.filter((link) => a[link] === mount || b[link] === mount).length > 2;
    expect(damage.break(chassis, [links.find((link) => busy(a[link]) && busy(b[link]))])).toEqual([]);
    expect(cracked.hash()).not.toBe(whole.hash());
  });

  test("damage on from damage off, and one gravity from another", () => {
    const hashAfter = (...orders) => {
      const sim = start("house");
      sim.step([{ actions: {}, orders }]);
      return sim.hash();
    };
    expect(hashAfter({ type: "damage", on: false })).not.toBe(hashAfter());
    expect(hashAfter({ type: "gravity", value: 3 })).not.toBe(hashAfter());
  });

  test("machines that differ only in a setting", () => {
    const graph = buildPreset("buggy");
    const wheel = graph.listNodes().find(({ typeId }) => typeId === "wheel.powered");
    graph.replaceNode({ ...wheel, settings: { topSpeed: 7 } });
    expect(start(graph).hash()).not.toBe(start().hash());
  });
});

test("bytes that are cut, altered, foreign or of another level are refused, and the simulation goes on", () => {
  const sim = start();
  const hash = sim.hash();
  const bytes = encodeSnapshot(sim.snapshot());
  expect(() => decodeSnapshot(bytes.subarray(0, 500))).toThrow("damaged");
  expect(() => decodeSnapshot(bytes.map((byte, i) => (i === 900 ? byte + 1 : byte)))).toThrow("damaged");
  expect(() => decodeSnapshot(new Uint8Array(100))).toThrow("not a snapshot");
  expect(() => sim.restore(start("buggy", stageOf("dunes")).snapshot())).toThrow("another level");
  expect(sim.hash()).toBe(hash);
});
