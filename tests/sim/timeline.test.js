import { expect, test } from "vitest";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { buildPreset } from "../../src/content/presets.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { writeFragment } from "../../src/files/link.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { seededRandom } from "../../src/math/random.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { poseOnTrack } from "../../src/recording/pose-track.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { folder, json, save, snapyard } from "../scenes/command.js";
import { own, simulator, stageOf, start } from "../scenes/drive.js";

function playTo(timeline, tick, inputAt) {
  while (timeline.sim.tick < tick) timeline.play([inputAt(timeline.tick)]);
  return timeline;
}

test("rewinding across a crash and tile boundaries, then giving the same inputs, gives the same hash", () => {
  const nodes = [
    grounded("wall", [0, 5, 140], { ...box([60, 20, 4], "#ffffff"), ...FIXED }),
    grounded("star", [0, 1, 100], { Pickup: {} }),
  ];
  const inputAt = (tick) => ({
    actions: { throttle: 1, steer: tick > 1100 ? 1 : 0 },
    orders: { 300: [{ type: "drop", kind: "barrel", count: 20, at: vec3(12, 20, 120) }], 1150: [{ type: "repair" }] }[
      tick
    ],
  });
  const fresh = () => new Timeline(start("buggy", stageOf("island", { nodes })), "recent");
  const straight = playTo(fresh(), 1500, inputAt);

  const wound = playTo(fresh(), 1100, inputAt);
  expect([
    own(wound.sim).damage.detached > 0,
    own(wound.sim).referee.progress.done.length,
    wound.sim.props.bodies.length,
  ]).toEqual([true, 1, 20]);
  playTo(wound, 1400, () => ({
    actions: { steer: -1 },
    orders: wound.sim.tick === 1200 ? [{ type: "repair" }, { type: "gravity", value: 3 }] : [],
  }));
  for (let tick = 1400; tick > 200; tick -= 47) wound.seek(tick);
  expect([
    own(wound.sim).damage.detached,
    own(wound.sim).referee.progress.done.length,
    wound.sim.props.bodies.length,
    own(wound.sim).chassis.motion.centre.z < 64,
  ]).toEqual([0, 0, 0, true]);
  playTo(wound, 1500, inputAt);
  expect(wound.sim.hash()).toBe(straight.sim.hash());
  expect([wound.rewound, straight.rewound, wound.record().tracks]).toEqual([true, false, straight.record().tracks]);
});

test.each(["tank", "walker", "crane", "catapult", "helicopter", "boat"])(
  "the %s's shots, logic and joints come back too",
  (preset) => {
    const inputAt = (tick) => ({
      actions: { throttle: 1, lift: tick < 300 ? -1 : 1, fire: tick % 200 > 150 ? 1 : 0, walkX: 1 },
      orders: tick === 520 ? [{ type: "walk" }] : [],
    });
    const timeline = playTo(
      new Timeline(
        start(preset, stageOf("island", { spawn: preset === "boat" ? { x: -300, z: -170 } : {} })),
        "recent",
      ),
      600,
      inputAt,
    );
    const hash = timeline.sim.hash();
    for (const tick of [560, 415, 100]) {
      timeline.seek(tick);
      expect(playTo(timeline, 600, inputAt).sim.hash(), `from ${tick}`).toBe(hash);
    }
  },
);

test("the buggy among 100 props keeps 30 s of the past in under 100 MB", () => {
  const timeline = new Timeline(start("buggy", stageOf("island")), "recent");
  let most = 0;
  playTo(timeline, 6000, (tick) => {
    most = Math.max(most, tick % 30 ? 0 : timeline.bytes);
    return {
      actions: { throttle: 0.3, steer: 0.7 },
      orders: tick === 0 ? [{ type: "drop", kind: "cube", count: 100, at: vec3(-8, 16, 8) }] : [],
    };
  });
  expect(most).toBeLessThan(80e6);
  expect(timeline.sim.tick - timeline.earliest).toBeGreaterThanOrEqual(30 * 120);
});

/** A minute on the island, with a key going down or up about three times a second. */
function keyboardRun() {
  const random = seededRandom(9);
  const actions = { throttle: 1, steer: 0 };
  const timeline = playTo(new Timeline(start("buggy", stageOf("island")), "none"), 7200, (tick) => {
    if (random() < 0.03) actions.steer = actions.steer ? 0 : random() < 0.5 ? 1 : -1;
    if (random() < 0.004) actions.throttle = random() < 0.8 ? 1 : 0;
    return { actions: { ...actions }, orders: tick % 900 === 899 ? [{ type: "repair" }] : [] };
  });
  return {
    timeline,
    document: replayDocument(timeline.record(), SUPPLIES.levels),
  };
}
const { timeline, document } = keyboardRun();
const verdictOn = (source) => simulator.verify(restore(source, SUPPLIES).run);

test("a 60 s keyboard run fits a link of 8,000 characters, which verifies", () => {
  const link = `https://example.org/snapyard/${writeFragment(document)}`;
  expect(timeline.log.entrants[0].actions.length).toBeGreaterThan(150);
  expect(link.length).toBeLessThan(8000);
  expect(verdictOn(link)).toEqual({ matches: true, completed: false, time: 60 });
});

test.each(
  Object.entries({
    "an input": (replay) => (replay.actions[5][1].steer = 0.5),
    "an input that does nothing": (replay) => (replay.actions[5][1].roll = 1),
    "the time": (replay) => (replay.time = 59),
    "the outcome": (replay) => (replay.completed = true),
    "the track": (replay) => replay.track[50]++,
  }),
)("a replay in which %s was altered fails", (_, alter) => {
  const replay = JSON.parse(JSON.stringify(document));
  alter(replay);
  expect(verdictOn(JSON.stringify(replay)).matches).toBe(false);
});

test("the pose track follows the run between its samples", () => {
  const again = playTo(
    new Timeline(start("buggy", stageOf("island")), "none"),
    310,
    (tick) => timeline.log.inputAt(tick)[0],
  );
  expect(
    distance(
      poseOnTrack(restore(JSON.stringify(document), SUPPLIES).run.tracks[0], 310).position,
      own(again.sim).pose.position,
    ),
  ).toBeLessThan(0.08);
});

test("run --record writes a replay that verify accepts, and a broken one gets a machine's errors", () => {
  const path = `${folder}/run.json`;
  json(
    "run",
    "preset:tank",
    "--level",
    "dunes",
    "--seed",
    "3",
    "--seconds",
    "4",
    "--input",
    "throttle=1",
    "--input",
    "fire=1@1-2",
    "--record",
    path,
  );
  expect(json("verify", path)).toEqual({ matches: true, completed: false, time: 4 });
  const text = JSON.stringify(document);
  expect(snapyard("verify", save({ ...document, physics: 0, hash: "other" }))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("cannot be verified"),
  });
  for (const [source, message] of [
    [text.slice(0, 3000), "cut off"],
    [{ ...document, version: 2 }, "newer Snapyard"],
    [{ ...document, ticks: 1e12 }, "too long"],
    [{ ...document, track: [] }, "track has 0"],
    [buildPreset("buggy"), "holds a machine"],
  ]) {
    expect(snapyard("verify", save(source))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});
