// `npm run test:engines` opens the built game in Firefox and WebKit, drives it, and has it verify each solution.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { serveSite } from "../browser/game.js";
import { startFirefox } from "./firefox.js";
import { findProgram, until } from "./programs.js";
import { startWebKit } from "./webkit.js";

const ENGINES = { firefox: startFirefox, webkit: startWebKit };

async function press(browser, key) {
  await browser.keyDown(key);
  await browser.keyUp(key);
}

async function drive(browser, name) {
  const state = () => browser.evaluate(() => window.snapyard.state());
  await press(browser, "Enter");
  await until("a run to start", async () => (await state()).tick > 0);
  const [, , start] = (await state()).position;
  await browser.keyDown("w");
  await until("the buggy to drive 20 m", async () => (await state()).position[2] > start + 20);
  await browser.keyUp("w");
  assert.ok((await state()).drawCalls > 10, "the world is drawn");
  writeFileSync(`test-results/${name}.png`, await browser.screenshot());
  await press(browser, "Enter");
}

async function verify(browser, file) {
  const text = readFileSync(`tests/solutions/${file}`, "utf8");
  const finish = `Finished in ${JSON.parse(text).time.toFixed(2)} s`;
  await browser.evaluate((content) => {
    const drop = new Event("drop", { cancelable: true });
    drop.dataTransfer = { files: [new File([content], "run.json")], getData: () => "" };
    dispatchEvent(drop);
  }, text);
  const card = await until(`a verdict on ${file}`, async () => {
    const shown = await browser.evaluate(() => document.querySelector('[aria-label="Ghost"]')?.textContent ?? "");
    return shown.includes(finish) && !shown.includes("Checking") && shown;
  });
  assert.match(card, /· Verified/, file);
}

async function tryEngine(name, url) {
  const browser = await ENGINES[name]();
  try {
    await browser.open(`${url}?quality=low`);
    await until("the page's script", () => browser.evaluate(() => !!window.snapyard));
    await browser.evaluate(() => window.snapyard.ready);
    await drive(browser, name);
    const solutions = readdirSync("tests/solutions");
    for (const file of solutions) await verify(browser, file);
    console.log(`${name} ${browser.version}: drove 20 m, and verified ${solutions.length} replays`);
  } catch (fault) {
    const shown = await browser.evaluate(() => document.body.innerText.replace(/\s+/g, " "));
    throw new Error(`${fault.message}. The page says: ${shown}`);
  } finally {
    await browser.close();
  }
}

async function tryEngines(names) {
  const unknown = names.find((name) => !Object.hasOwn(ENGINES, name));
  if (unknown) throw new Error(`Unknown engine "${unknown}". The engines are: ${Object.keys(ENGINES).join(", ")}`);
  mkdirSync("test-results", { recursive: true });
  const site = await serveSite();
  for (const name of names) {
    await tryEngine(name, site.url).catch((fault) => {
      console.error(`${name}: ${fault.message}`);
      process.exitCode = 1;
    });
  }
  site.close();
}

const asked = process.argv.slice(2);
if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  // Neither has WebGL with no display.
  const xvfb = findProgram("xvfb xauth", "xvfb-run");
  process.exitCode =
    spawnSync(xvfb, ["-a", "-s", "-screen 0 1024x768x24", ...process.argv], { stdio: "inherit" }).status ?? 1;
} else await tryEngines(asked.length > 0 ? asked : Object.keys(ENGINES));
