// Installs the locked dependencies when node_modules lacks one of them, so npm scripts work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const isInstalled = (folder, version) =>
  existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === version;

const complete = Object.entries(read("package-lock.json").packages).every(
  ([folder, entry]) => folder === "" || entry.optional || isInstalled(folder, entry.version),
);
// No dependency needs its install script, and skipping scripts keeps `prepare` from building twice.
if (!complete) execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
