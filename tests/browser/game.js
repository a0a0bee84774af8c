import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import sirv from "sirv";
import { PerspectiveCamera, Vector3 } from "three";
import { installClock } from "./clock.js";
import { installDrawing } from "./drawing.js";

export { expect };

const SUB_PATH = "/some/sub/path";
/** s. A frame on an ordinary screen. */
const FRAME = 1 / 60;
/** s. The frames that pass time are long, as ticks cost less than frames; a jump still spans several. */
const STRIDE = 1 / 20;
/** ms that real work, such as a download or a worker's, may take on a busy machine. */
const PATIENCE = 60_000;

/** Serves a built site as a plain static host would, below a sub-path. */
export async function serveSite(folder = "dist/site") {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`, close };
}

/** Plays the game through real pointer and key events. It knows the builder's opening view of an empty pad. */
export class Game {
  errors = [];
  yaw = 0.95;

  /**
   * `clock` is "stepped", "paced" (see clock.js) or "real".
   * `drawing` is "none", "on demand" (see drawing.js) or "all".
   * `evictable` leaves the browser to refuse persistent storage.
   */
  constructor(page, url, { clock = "stepped", drawing = "none", evictable = false } = {}) {
    this.page = page;
    this.url = url;
    this.options = { clock, drawing };
    this.prepared = Promise.all([
      clock !== "real" && page.addInitScript(installClock, clock),
      drawing !== "all" && page.addInitScript(installDrawing, drawing),
      // A new profile is refused, and the warning would lie over every test's first edit.
      !evictable && page.addInitScript(() => navigator.storage && (navigator.storage.persist = async () => true)),
    ]);
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on(
      "request",
      (request) =>
        new URL(request.url()).origin !== new URL(url).origin &&
        !request.url().startsWith("data:") &&
        this.errors.push(`Asked ${request.url()}`),
    );
  }

  async open(query = "level=flat", fragment = "") {
    await this.prepared;
    await this.page.goto(`${this.url}?${query.includes("quality=") ? "" : "quality=low&"}${query}${fragment}`);
    await this.ready();
  }

  ready() {
    return this.page.evaluate(() => window.snapyard.ready);
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  state() {
    return this.page.evaluate(() => window.snapyard.state());
  }

  /** Runs frames of a given length in seconds. Only the stepped clock can choose the length. */
  frames(count = 2, seconds = FRAME) {
    return this.page.evaluate(
      async ([count, seconds]) => {
        if (window.virtualClock) await window.virtualClock.run(count, seconds);
        else for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
      },
      [count, seconds],
    );
  }

  /** Lets seconds of the game's time pass. */
  wait(seconds) {
    if (this.options.clock !== "stepped") throw new Error("Only the stepped clock can wait for a set time.");
    const count = Math.ceil(seconds / STRIDE);
    return this.frames(count, seconds / count);
  }

  /** Holds a key down for seconds of the game's time. */
  async holdKey(key, seconds) {
    await this.page.keyboard.down(key);
    await this.wait(seconds);
    await this.page.keyboard.up(key);
  }

  /**
   * Lets the game's time pass until a locator is visible or the state passes a test, which runs in Node, and returns
   * that state. After `within` seconds the stepped clock stops, and only real work that is under way can still help.
   */
  async until(condition, { within = 60 } = {}) {
    const holds = typeof condition === "function" ? condition : () => condition.isVisible();
    const strides = this.options.clock === "stepped" ? Math.round(within / STRIDE) : 0;
    let state = await this.state();
    for (let stride = 0; stride < strides; stride++) {
      if (await holds(state)) return state;
      state = await this.page.evaluate(
        (seconds) => window.virtualClock.run(1, seconds).then(() => window.snapyard.state()),
        STRIDE,
      );
    }
    const deadline = Date.now() + PATIENCE;
    while (!(await holds(state))) {
      if (Date.now() > deadline) throw new Error(`Never came true: ${condition}\nThe state: ${JSON.stringify(state)}`);
      await sleep(50);
      state = await this.state();
    }
    return state;
  }

  /** Waits, with no time passing in the game, until the state has these values. */
  async expectState(values) {
    await expect.poll(() => this.state(), { intervals: [20, 50], timeout: PATIENCE }).toMatchObject(values);
  }

  expectBlocks(blocks) {
    return this.expectState({ blocks });
  }

  /** A PNG of the page, once its terrain has arrived. It takes the options of Playwright's `screenshot`. */
  async picture(options) {
    await this.catchUpDrawing();
    return this.page.screenshot(options);
  }

  /** Draws every frame while `act` runs, for when the game reads its own canvas. */
  async whileDrawing(act) {
    await this.catchUpDrawing();
    await this.page.evaluate(() => window.drawing?.letThrough(true));
    const result = await act();
    await this.page.evaluate(() => window.drawing?.letThrough(false));
    return result;
  }

  async catchUpDrawing() {
    if (this.options.drawing === "none") throw new Error('To look at pixels, set the option drawing: "on demand".');
    await this.page.evaluate(() => window.drawing?.catchUp());
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Types over what a field holds, key by key. */
  async retype(field, text) {
    await field.click();
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.type(text);
  }

  async newMachine() {
    await this.button("New").click();
    this.yaw = 0.95;
    await this.frames();
  }

  async hold(category, block) {
    // On a phone the groups are folded away.
    const fold = this.button("Groups and search");
    if (await fold.isVisible()) await fold.click();
    await this.button(category).click();
    await this.button(block).click();
  }

  /** Where a point of the machine's space is on the screen. */
  at(...point) {
    const { width, height } = this.page.viewportSize();
    const widened = Math.tan((23 * Math.PI) / 180) / Math.min(Math.max(width / height, 0.55), 1);
    const camera = new PerspectiveCamera((360 * Math.atan(widened)) / Math.PI, width / height);
    camera.position.setFromSphericalCoords(13, Math.PI / 2 - 0.22, this.yaw);
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
    const { x, y } = new Vector3(...point).project(camera);
    return [((x + 1) / 2) * width, ((1 - y) / 2) * height];
  }

  async point(...point) {
    await this.page.mouse.move(...this.at(...point));
    await this.frames();
  }

  click(...point) {
    return this.page.mouse.click(...this.at(...point));
  }

  async drag(from, to, options) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down(options);
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up(options);
  }

  /** Drags from the sky to swing the camera round. */
  async orbitTo(yaw) {
    await this.drag([300, 110], [300 + (this.yaw - yaw) / 0.006, 110]);
    this.yaw = yaw;
  }

  /** Three cubes in a row from z = −1 to 1, on a new pad. */
  async buildRow() {
    await this.newMachine();
    await this.hold("Structure", "Cube");
    for (const point of [
      [0, -0.5, -1],
      [0, 0, -0.5],
      [0, 0, 0.5],
    ])
      await this.click(...point);
    await this.expectBlocks(3);
  }

  async startDriving() {
    await this.page.keyboard.press("Enter");
    await this.expectState({ mode: "drive" });
    await this.until(({ mode, tick }) => mode === "drive" && tick > 0);
  }

  async download(act) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return { name: file.suggestedFilename(), path: await file.path() };
  }

  /** What the Share sheet would save. */
  async savedFile() {
    await this.button("Share").click();
    const { path } = await this.download(() => this.button("Save file").click());
    await this.button("Close").click();
    return JSON.parse(readFileSync(path));
  }

  /** The link that the open Share sheet offers. It closes the sheet. */
  async offeredLink() {
    const link = await this.page.getByLabel("Link", { exact: true }).inputValue();
    await this.button("Close").click();
    return link;
  }

  /** Opens a link as a friend would, in a profile that has never seen the game. */
  async sendToFriend(link) {
    const profile = await this.page.context().browser().newContext();
    const friend = new Game(await profile.newPage(), this.url, this.options);
    friend.errors = this.errors;
    await this.page.close();
    await friend.open("", new URL(link).hash);
    return friend;
  }

  /** Each file is a name and its text or bytes. */
  drop(...files) {
    return this.page.evaluate(
      (files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of files)
          dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt())], name));
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
      },
      files.map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
    );
  }

  async upload(act, name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), act()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }
}

export const test = base.extend({
  clock: ["stepped", { option: true }],
  drawing: ["none", { option: true }],
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  /** Fails the test on any console error, and on any request to another host. */
  async game({ page, site, clock, drawing }, use) {
    const game = new Game(page, site.url, { clock, drawing });
    await game.prepared;
    await use(game);
    expect(game.errors).toEqual([]);
  },
});
