import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/opt/google/chrome/chrome",
  "/snap/bin/chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) =>
    process.env[name] ? [join(process.env[name], "Google/Chrome/Application/chrome.exe")] : [],
  ),
];

function installed() {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) {
    if (!existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, and there is no such file.`);
    return CHROME_PATH;
  }
  const debian = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  const ways = [
    ...(debian ? ["apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium"] : []),
    "npx playwright install chromium",
  ];
  for (const way of ways) {
    if (installed()) break;
    try {
      execSync(way, { stdio: "inherit" });
    } catch {
      console.warn(`Could not get a browser with: ${way}`);
    }
  }
  if (!installed()) throw new Error("No Chrome or Chromium was found. Install one, or set CHROME_PATH.");
  return installed();
}

/** Chromium heeds only the last such list, so this one replaces Playwright's and has to repeat it. */
const DISABLED_FEATURES = [
  // The address bar's pop-ups are pages of their own, which cost a second for each test's new window.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // These talk to the network.
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  "WebRtcHideLocalIpsWithMdns",
  // These get in the way of automation.
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
];

/**
 * WebGL in software, which works on a machine with no GPU; the page composed without it, which takes a sixth of the
 * work; and none of the browser's own network traffic.
 */
export const BROWSER_FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing",
  "--disable-background-networking",
  "--disable-component-update",
  "--allow-loopback-in-peer-connection",
  `--disable-features=${DISABLED_FEATURES.join(",")}`,
];
