import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { createNode } from "../../src/level/prefab.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { fromEuler } from "../../src/math/quat.js";
import { compose, transform } from "../../src/math/transform.js";
import { vec3 } from "../../src/math/vec3.js";
import { Game } from "../browser/game.js";
import { inBrowser } from "../browser/play.js";
import { largeCar } from "../scenes/large.js";
import { compare, limit, median, percentile } from "./measure.js";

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

async function driving(browser, site, quality, graph) {
  const game = await open(browser, site, quality, graph);
  await game.startDriving();
  await game.page.keyboard.down("w");
  await game.frames(120);
  const states = [];
  const times = await scriptTimes(browser, game, async () => {
    for (let stretch = 0; stretch < 6; stretch++) {
      await game.frames(40);
      states.push(await game.state());
    }
  });
  await game.page.close();
  const most = (key) => Math.max(...states.map((state) => state[key]));
  return { drawCalls: most("drawCalls"), triangles: most("triangles"), ms: median(times) };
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

/** The first frame needs all but the physics, which is fetched beside it, and the font, which has a stand-in. */
async function download(browser, site) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const paths = new Set();
  page.on("request", (request) => request.url().startsWith(site.url) && paths.add(new URL(request.url()).pathname));
  const game = new Game(page, site.url);
  await game.open("");
  await game.startDriving();
  await page.close();
  const files = [...paths].map((path) => path.slice(new URL(site.url).pathname.length) || "index.html");
  const kilobytes = (some) =>
    some.reduce((total, file) => total + gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length, 0) / 1000;
  limit("download to the first frame", kilobytes(files.filter((file) => !/rapier|woff2/.test(file))), 350, "kB");
  limit("download to driving", kilobytes(files), 1700, "kB");
}

async function frames(browser, site) {
  const drive = (quality, graph) => driving(browser, site, quality, graph);
  const buggy = await drive("high", buildPreset("buggy"));
  const small = await drive("high", largeCar(100, "hollow"));
  const large = await drive("high", largeCar(10_000, "hollow"));
  limit("draw calls, the buggy, high", buggy.drawCalls, 120);
  limit("draw calls, 100 blocks, high", small.drawCalls, 120);
  limit("draw calls, 10,000 blocks of the same kinds", large.drawCalls, small.drawCalls);
  limit("triangles, the buggy on the island, high", buggy.triangles, 500_000);
  limit("triangles, the buggy on the island, low", (await drive("low", buildPreset("buggy"))).triangles, 120_000);
  compare("script time of a frame, 10,000 blocks", large.ms, ["the buggy", buggy.ms], { atMost: 1.5 });
}

export const PAGE_GROUPS = {
  frames: () => inBrowser(frames),
  streaming: () => inBrowser(streaming),
  download: () => inBrowser(download),
};
