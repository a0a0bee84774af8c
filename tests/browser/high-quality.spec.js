import { decode } from "fast-png";
import { expect, test } from "./game.js";

test.use({ drawing: "on demand" });

/** Runs in the page, and keeps count of the multisampled half-float buffers that are alive. */
function watchTargets() {
  const gl = WebGL2RenderingContext.prototype;
  const { renderbufferStorageMultisample, deleteRenderbuffer } = gl;
  window.targets = new Set();
  gl.renderbufferStorageMultisample = function (...args) {
    if (args[2] === this.RGBA16F) window.targets.add(this.getParameter(this.RENDERBUFFER_BINDING));
    renderbufferStorageMultisample.apply(this, args);
  };
  gl.deleteRenderbuffer = function (buffer) {
    window.targets.delete(buffer);
    deleteRenderbuffer.call(this, buffer);
  };
}

function shareOf({ data, channels }, passes) {
  let count = 0;
  for (let at = 0; at < data.length; at += channels) if (passes(data[at], data[at + 1], data[at + 2])) count++;
  return count / (data.length / channels);
}

const isFlame = (red, green, blue) => red > 245 && green > 200 && blue < 0.9 * green;
const isWater = (red, green, blue) => blue > 140 && red < 0.7 * green && green > 0.6 * blue;
const isBlack = (red, green, blue) => red + green + blue < 12;

test(
  "High draws flames and water with no black patch, in one target that a lower quality frees",
  { tag: "@long" },
  async ({ game, page }) => {
    await page.addInitScript(watchTargets);
    const targets = () => page.evaluate(() => window.targets.size);
    await game.open("preset=boat&quality=high");
    const boat = await game.savedFile();
    const screws = boat.graph.nodes.filter(({ typeId }) => typeId === "water.screw");
    for (const screw of screws) screw.typeId = "utility.thruster.small";
    for (const { a, b } of boat.graph.connections)
      for (const end of [a, b]) if (screws.some(({ id }) => id === end.blockId)) end.anchorId = "mount";
    await game.drop(["jets.json", JSON.stringify({ ...boat, name: "Jets" })]);
    await expect(page.getByLabel("Name", { exact: true })).toHaveValue("Jets");
    await game.startDriving();
    await game.wait(1);
    await expect.poll(targets).toBe(1);
    await page.addStyleTag({ content: ".interface { visibility: hidden }" });
    const idle = decode(await game.picture());

    await page.keyboard.down("w");
    await game.wait(0.5);
    const burning = decode(await game.picture({ path: test.info().outputPath("high.png") }));
    expect(shareOf(burning, isFlame) - shareOf(idle, isFlame)).toBeGreaterThan(0.001);
    expect(shareOf(burning, isWater)).toBeGreaterThan(0.15);
    expect(shareOf(burning, isBlack)).toBeLessThan(0.0005);
    expect(await targets()).toBe(1);

    await page.addStyleTag({ content: ".interface { visibility: visible }" });
    await game.button("Settings").click();
    await page.getByLabel("Quality", { exact: true }).selectOption("medium");
    await expect.poll(targets).toBe(0);
  },
);
