import { firefox } from "@playwright/test";
import { findProgram } from "./programs.js";

/** The installed Firefox, through its own WebDriver BiDi. */
export async function startFirefox() {
  const executablePath = findProgram("firefox-esr", "firefox-esr", "firefox");
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath, headless: false });
  // The long-term release cannot emulate these, so it is not asked to.
  const asItIs = { colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null, viewport: null };
  const page = await browser.newPage(asItIs);
  return {
    version: browser.version(),
    open: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
