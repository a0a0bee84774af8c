import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { digest } from "../../src/checks/digest.js";
import { ALL_LEVELS } from "../../src/content/levels.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { ageOf, revisionOf } from "../../src/recording/run.js";
import { simulator, stageOf } from "../scenes/drive.js";

/** The digest of each revision of each level, oldest first. Add to a list; never change what is in it. */
const HISTORY = {
  island: ["a58e1d5f671a4b8d", "cfcb2b55a933efa7"],
  dunes: ["852987f4da196063", "58cab9d23cf80c50"],
  moon: ["5731cfd101b47683", "2550d8e5b339c0d4"],
  flat: ["5e5d83285808122b"],
  "first-drive": ["50d141dcf522f355", "39c8f5efbc5ff25f"],
  skittles: ["2cde4317d9a4a281"],
  limbo: ["20d24c7ca9fe489b"],
  "gap-jump": ["03ae40493875eb30", "ae41d6fb4d1a4137"],
  "hill-climb": ["9e8709463bb254b9", "de828fd60565a346", "96d463774f9a2d48"],
  "launch-day": ["817055fddfb614c5"],
  "lift-off": ["3095f1fdce6aa6f2"],
  "high-dive": ["35e9c236124f39b2"],
  circuit: ["f9f3d9c3d312543b", "80dbc8659773a32c"],
  "drag-strip": ["66764c348cb481d9"],
  "swinging-bridge": ["ace970798d7d0791", "9ccb51aa9bd3b469"],
  "stunt-show": ["6843f0c5022247c5"],
  "grand-prix": ["14dfe6b9a9edda0e"],
  "rockfall-rally": ["55ff5a3c081fdcf6"],
  "surf-and-turf": ["1bef468a0f94224d"],
  getaway: ["5e4ac7f05a1e5479"],
  demolition: ["4e6a4a39716c4898", "bd96fd4ea2751fc6"],
  sumo: ["49ae947af6f98958"],
  "next-door": ["3f21565ec3f71f2b"],
  football: ["2f336e75474b0b88"],
  "stop-thief": ["e66af7816bcccba3"],
  derby: ["e89258c852f23fbd"],
  siege: ["c1063654b50b5b71"],
  convoy: ["c8b3c671f006c23a"],
  "fragile-cargo": ["fa67e790cce416ed", "18b7fee5cd7b79bf"],
  "caravan-tow": ["65f751b539e79790"],
  "clear-runway": ["928cba34fe0a377f"],
  "leaning-obelisk": ["4a556c7cf435e0cc"],
  weighbridge: ["bdd4ef7796c6d9e6"],
  "crane-stack": ["559ab08fff3fc837", "d5be0bd1fd58cfa4"],
  "logic-maze": ["4e6b1347acb585a7", "6d25cff2fd75f00d"],
  "night-shift": ["82d1810781f85622"],
  "boat-crossing": ["fddfacee434042f2", "4b2abe2d176b3d80"],
  "air-rings": ["7f346694590b1d1d", "0eb2d497a8bf0993"],
  regatta: ["6d04a35812805c39"],
  salvage: ["910e7bc50b08f594"],
  "air-rescue": ["caa552efc2d000a4"],
  "deck-landing": ["cd73f419cde1fc18"],
  "moon-hop": ["f6c588fbed9a866d", "cdc8117cc5e59ec9"],
  homecoming: ["5b13013ed8744373"],
};

const solutionOf = (id) => JSON.parse(readFileSync(`tests/solutions/${id}.json`, "utf8"));
const runOf = (document) => restore(JSON.stringify(document), SUPPLIES).run;

test.each(ALL_LEVELS)("$id has not changed without a new revision", (level) => {
  const content = digest(new TextEncoder().encode(JSON.stringify(level.root)));
  expect(HISTORY[level.id]?.at(-1), "Raise the level's revision, and add its new digest to HISTORY").toBe(content);
  expect(revisionOf(level)).toBe(HISTORY[level.id].length);
});

test("a replay with no revision is of the first", () => {
  const timeline = simulator.start(stageOf("flat"), runOf(solutionOf("first-drive")).starters, "none");
  const ofFirstRevision = replayDocument(timeline.record(), ALL_LEVELS);
  timeline.dispose();
  expect(ageOf(runOf({ ...ofFirstRevision, revision: undefined }))).toBe("current");
  expect(ageOf(runOf({ ...solutionOf("hill-climb"), revision: undefined }))).toBe("earlier");
});

test("a replay of another revision is not verified, even if it runs the same", () => {
  const timeline = simulator.start(stageOf("flat"), runOf(solutionOf("first-drive")).starters, "none");
  const solution = replayDocument(timeline.record(), ALL_LEVELS);
  timeline.dispose();
  expect(simulator.verify(runOf(solution)).matches).toBe(true);
  expect(simulator.verify(runOf({ ...solution, revision: 99 })).matches).toBe(false);
});

test("a new run carries its level's revision, and an old one keeps its own when it is shared", () => {
  const run = runOf({ ...solutionOf("hill-climb"), revision: 1 });
  expect(replayDocument(run, ALL_LEVELS).revision).toBe(1);
  const timeline = simulator.reopen(run, "none");
  expect(replayDocument(timeline.record(), ALL_LEVELS).revision).toBe(revisionOf(run.prefab));
  timeline.dispose();
});
