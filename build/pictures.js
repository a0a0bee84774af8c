// `npm run pictures [ID…]`: draws each mission's overview in the built site, for the campaign's map.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { Game } from "../tests/browser/game.js";
import { inBrowser } from "../tests/browser/play.js";

const FOLDER = "src/ui/campaign/pictures";
/** Pixels: twice the largest that the map shows. It is drawn at twice this again, which smooths its edges. */
const SIZE = { width: 416, height: 260 };
/** Bytes. Forty come to under 500 kB. */
const LARGEST = 12_400;

/** Runs in the page: the best WebP of a PNG that fits, in base 64. */
async function shrink({ png, width, height, largest }) {
  const source = new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]);
  const bitmap = await createImageBitmap(source, { resizeWidth: width, resizeHeight: height, resizeQuality: "high" });
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
  for (let quality = 85; quality > 0; quality -= 5) {
    const [, webp] = canvas.toDataURL("image/webp", quality / 100).split(",");
    if (atob(webp).length <= largest) return webp;
  }
  throw new Error(`No quality makes it ${largest} bytes or fewer.`);
}

async function draw(browser, site, id) {
  const viewport = { width: 2 * SIZE.width, height: 2 * SIZE.height };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  // The game's clock stands still, so the camera stays at the start of the opening look.
  const game = new Game(page, site.url, { drawing: "on demand" });
  await game.open(`level=${id}&quality=medium`);
  await page.locator(".mission-title strong").waitFor();
  // The buggy stays in hand wherever it is allowed. A click that no pointer makes leaves the look as it is.
  await page.locator(".swaps[aria-busy=false]").waitFor({ state: "attached" });
  for (const starter of await game.button("Use the starter").all()) await starter.dispatchEvent("click");
  await page.addStyleTag({ content: ".interface, .splash { display: none }" });
  const png = (await game.picture({ timeout: 300_000 })).toString("base64");
  const webp = Buffer.from(await page.evaluate(shrink, { png, ...SIZE, largest: LARGEST }), "base64");
  await page.close();
  if (game.errors.length > 0) throw new Error(`${id}: ${game.errors.join("\n")}`);
  return webp;
}

const { challenges } = JSON.parse(execFileSync(process.execPath, ["dist/node/cli.js", "list", "--json"]));
const asked = process.argv.slice(2);
const unknown = asked.filter((id) => !challenges.includes(id));
if (unknown.length > 0) {
  console.error(`Unknown mission "${unknown[0]}". The missions are: ${challenges.join(", ")}`);
  process.exit(1);
}

mkdirSync(FOLDER, { recursive: true });
for (const file of readdirSync(FOLDER))
  if (!challenges.some((id) => file === `${id}.webp`)) rmSync(`${FOLDER}/${file}`);
await inBrowser(async (browser, site) => {
  for (const id of asked.length > 0 ? asked : challenges) {
    const webp = await draw(browser, site, id);
    writeFileSync(`${FOLDER}/${id}.webp`, webp);
    console.log(`${id}: ${(webp.length / 1000).toFixed(1)} kB`);
  }
});
