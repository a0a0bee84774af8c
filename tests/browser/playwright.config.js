import { defineConfig } from "@playwright/test";
import { BROWSER_FLAGS, findBrowser } from "./find-browser.js";

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../../test-results",
  workers: 2,
  timeout: 150_000,
  expect: { timeout: 25_000 },
  reporter: "list",
  use: {
    viewport: { width: 960, height: 600 },
    // Software rendering is most of these tests' time, and this leaves it a quarter of the pixels.
    deviceScaleFactor: 0.5,
    serviceWorkers: "block",
    actionTimeout: 25_000,
    // Each page and worker would optimise the physics afresh, which takes longer than most tests run it for.
    launchOptions: { executablePath: findBrowser(), args: [...BROWSER_FLAGS, "--js-flags=--liftoff-only"] },
  },
});
