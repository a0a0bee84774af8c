import { chromium } from "@playwright/test";
import { BROWSER_FLAGS, findBrowser } from "./find-browser.js";
import { Game, serveSite } from "./game.js";

/** Serves a built site and starts a browser, for as long as `use` takes. */
export async function inBrowser(use, folder) {
  const site = await serveSite(folder);
  try {
    const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
    await use(browser, site).finally(() => browser.close());
  } finally {
    site.close();
  }
}

/**
 * Hands a script a `Game` and its page, outside the test runner, and fails if the page reported errors.
 * Options beyond the site's folder, the clock and the drawing go to Playwright's `newContext`.
 *
 * @example
 * await play(async (game) => {
 *   await game.open("preset=truck&quality=high");
 *   await game.startDriving();
 *   await game.holdKey("w", 4);
 *   await game.picture({ path: "test-results/truck.png" });
 * });
 */
export function play(script, { folder, clock, drawing = "on demand", ...context } = {}) {
  return inBrowser(async (browser, site) => {
    const profile = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: "block",
      ...context,
    });
    const game = new Game(await profile.newPage(), site.url, { clock, drawing });
    await script(game, game.page);
    if (game.errors.length > 0) throw new Error(`The page reported errors:\n${game.errors.join("\n")}`);
  }, folder);
}
