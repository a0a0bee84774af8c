import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { exampleCatalog } from "../../src/content/catalog.js";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { createNode } from "../../src/level/prefab.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { fromEuler } from "../../src/math/quat.js";
import { compose, transform } from "../../src/math/transform.js";
import { vec3 } from "../../src/math/vec3.js";
import { Game } from "../browser/game.js";
import { inBrowser } from "../browser/play.js";
import { largeCar, oneOfEach } from "../scenes/large.js";
import { checkCruise, governed } from "./cruise.js";
import { compare, limit, median, percentile } from "./measure.js";

/** Without the yard, whose ramps and buildings would stop a large machine. */
const BARE_ISLAND = { root: createNode("root", { Terrain: { landscape: "island" } }) };
/** Metres ahead of the pad. From here on it is out of view even for the largest machine, whose camera is far behind. */
const OPEN_ROAD = 60;
/** Two seconds of frames, for the code to warm up and the machine to get going. */
const WARM_UP = 120;
/** A machine that needs more frames than this to get somewhere is stuck. */
const MOST_FRAMES = 1200;

async function open(browser, site, quality, graph, level) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  // Draw calls are counted and not sent, which leaves only the script's time.
  const game = new Game(page, site.url, { clock: "paced", drawing: "none" });
  await game.open(`quality=${quality}`);
  await game.drop(...[level, graph].filter(Boolean).map((each) => ["bench.json", JSON.stringify(each)]));
  await game.expectBlocks(graph.size);
  await page.locator(".save-state", { hasText: "Saved" }).waitFor();
  return game;
}

/** The ms of CPU time that the main thread's scripts take in each frame, messages from workers included. */
async function scriptTimes(browser, { page }, meanwhile) {
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await meanwhile();
  const events = JSON.parse(await browser.stopTracing()).traceEvents.sort((a, b) => a.ts - b.ts);
  const main = events.find(({ name }) => name === "FireAnimationFrame");
  const times = [0];
  for (const { name, pid, tid, tdur = 0 } of events) {
    if (pid !== main.pid || tid !== main.tid) continue;
    if (name === "FunctionCall") times[times.length - 1] += tdur / 1000;
    if (name === "FireAnimationFrame") times.push(0);
  }
  return times.slice(1, -1);
}

async function driving(browser, site, { quality = "high", graph, level, from = -Infinity }) {
  const game = await open(browser, site, quality, graph, level);
  await game.startDriving();
  await game.page.keyboard.down("w");
  await game.frames(WARM_UP);
  for (let frame = 0; (await game.state()).position[2] < from; frame += 10) {
    if (frame > MOST_FRAMES) throw new Error(`The machine of ${graph.size} blocks never got ${from} m from the pad`);
    await game.frames(10);
  }
  const states = [];
  const times = await scriptTimes(browser, game, async () => {
    for (let stretch = 0; stretch < 6; stretch++) {
      await game.frames(40);
      states.push(await game.state());
    }
  });
  await game.page.close();
  const most = (key) => Math.max(...states.map((state) => state[key]));
  const speeds = states.map(({ speed }) => speed);
  return { drawCalls: most("drawCalls"), triangles: most("triangles"), speeds, ms: median(times) };
}

/** With no air or gravity, a seat and a thruster climb gently away from the pad and coast over the island. */
async function streaming(browser, site) {
  const sketch = new Sketch();
  sketch.put("control.seat", [0, 0, 0]);
  sketch.put("utility.thruster.small", [0, 0, -1]);
  const climb = transform(vec3(), fromEuler(-0.18, 0, 0));
  const graph = new BlockGraph();
  for (const node of sketch.graph.listNodes()) graph.addNode({ ...node, transform: compose(climb, node.transform) });
  for (const connection of sketch.graph.listConnections()) graph.addConnection(connection);
  const level = { root: createNode("root", { Terrain: { landscape: "island", gravity: 0, air: 0 } }) };
  const game = await open(browser, site, "high", graph, level);
  await game.page.evaluate(() => {
    const buttonAt = (_, i) => ({ value: Number(i === 7 && window.snapyard.state().speed < 60) });
    navigator.getGamepads = () => [{ connected: true, axes: [], buttons: Array.from({ length: 8 }, buttonAt) }];
  });
  await game.startDriving();
  await game.until(({ speed }) => speed >= 60);
  const times = await scriptTimes(browser, game, () => game.frames(900));
  const work = `99th percentile frame, streaming at ${Math.round((await game.state()).speed)} m/s`;
  compare(work, percentile(times, 0.99), ["median", median(times)], { atMost: 3 });
  await game.page.close();
}

/** The first frame needs all but the physics and the kit of props, which are fetched beside it, and the font, which has a stand-in. */
const PHYSICS = /\/(rapier|simulation|kit|timeline|verify|hash)[-_][^/]*$/;
const BACKGROUND = /\/simulation-worker-/;

async function download(browser, site) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const paths = new Set();
  const fileOf = (path) => path.slice(new URL(site.url).pathname.length) || "index.html";
  page.on("request", (request) => request.url().startsWith(site.url) && paths.add(new URL(request.url()).pathname));
  // What a stage does not wait for is held back, which shows that it does not.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  // A script that is asked for once there is a picture cannot have been needed for it.
  const afterwards = new Set();
  await page.route(/\/assets\/.*\.js$/, async (route) => {
    const drawn = await page.evaluate(() => window.snapyard?.state()?.drawCalls > 0);
    if (drawn) afterwards.add(fileOf(new URL(route.request().url()).pathname));
    await route.continue();
  });
  await page.route(PHYSICS, (route) => released.then(() => route.continue()));
  await page.route(BACKGROUND, () => {});
  const game = new Game(page, site.url, { clock: "real" });
  const opened = game.open("");
  await page.waitForFunction(() => window.snapyard?.state().drawCalls > 0);
  release();
  await opened;
  await game.startDriving();
  await page.close();
  const files = [...paths].filter((path) => !BACKGROUND.test(path)).map(fileOf);
  const kilobytes = (some) =>
    some.reduce((total, file) => total + gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length, 0) / 1000;
  limit(
    "download to the first frame",
    kilobytes(files.filter((file) => !PHYSICS.test(`/${file}`) && !file.endsWith("woff2") && !afterwards.has(file))),
    350,
    "kB",
  );
  limit("download to driving", kilobytes(files), 1700, "kB");
}

async function buggyInYard(browser, site) {
  const high = await driving(browser, site, { graph: buildPreset("buggy") });
  const low = await driving(browser, site, { graph: buildPreset("buggy"), quality: "low" });
  limit("draw calls, the buggy, high", high.drawCalls, 120);
  limit("triangles, the buggy on the island, high", high.triangles, 500_000);
  limit("triangles, the buggy on the island, low", low.triangles, 120_000);
}

/** All are measured at the same speed, on the same stretch of road. */
async function largeAndSmall(browser, site) {
  const cruise = async (what, graph) => {
    const result = await driving(browser, site, { graph: governed(graph), level: BARE_ISLAND, from: OPEN_ROAD });
    checkCruise(`${what} in the page`, result.speeds);
    return result;
  };
  const buggy = await cruise("the buggy", buildPreset("buggy"));
  const small = await cruise("100 blocks", largeCar(100, "hollow"));
  const large = await cruise("10,000 blocks", largeCar(10_000, "hollow"));
  limit("draw calls, 100 blocks, high", small.drawCalls, 120);
  limit("draw calls, 10,000 blocks of the same kinds", large.drawCalls, small.drawCalls);
  compare("script time of a frame, 10,000 blocks", large.ms, ["the buggy", buggy.ms], { atMost: 1.5 });
}

/** The released game drew this many for the same machine on the same stretch of road, buried faces and all. */
const UNBURIED_TRIANGLES = 4_280_000;

async function solidMachine(browser, site) {
  const { triangles } = await driving(browser, site, {
    graph: governed(largeCar(10_000)),
    level: BARE_ISLAND,
    from: OPEN_ROAD,
  });
  limit("triangles, 10,000 solid blocks, high", triangles, UNBURIED_TRIANGLES / 4);
}

/** In the yard, whose own draw calls count too. */
async function everyKind(browser, site) {
  const game = await open(browser, site, "high", oneOfEach());
  await game.frames(20);
  const states = [await game.state()];
  await game.startDriving();
  await game.page.keyboard.down("w");
  for (let stretch = 0; stretch < 6; stretch++) {
    await game.frames(20);
    states.push(await game.state());
  }
  await game.page.close();
  const work = `draw calls, all ${exampleCatalog.list().length} kinds of block, high`;
  limit(work, Math.max(...states.map(({ drawCalls }) => drawCalls)), 120);
}

/** Up the high street, from the place's own start. */
async function inVillage(browser, site) {
  for (const [quality, triangles] of [
    ["high", 700_000],
    ["low", 150_000],
  ]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    const game = new Game(page, site.url, { clock: "paced", drawing: "none" });
    await game.open(`quality=${quality}&place=Village`);
    await game.startDriving();
    await page.keyboard.down("w");
    const states = [];
    for (let stretch = 0; stretch < 8; stretch++) {
      await game.frames(40);
      states.push(await game.state());
    }
    await page.close();
    limit(`draw calls, the village, ${quality}`, Math.max(...states.map(({ drawCalls }) => drawCalls)), 150);
    limit(`triangles, the village, ${quality}`, Math.max(...states.map((state) => state.triangles)), triangles);
  }
}

async function frames(browser, site) {
  await buggyInYard(browser, site);
  await largeAndSmall(browser, site);
}

async function drawing(browser, site) {
  await solidMachine(browser, site);
  await everyKind(browser, site);
}

export const PAGE_GROUPS = {
  frames: () => inBrowser(frames),
  village: () => inBrowser(inVillage),
  drawing: () => inBrowser(drawing),
  streaming: () => inBrowser(streaming),
  download: () => inBrowser(download),
};
