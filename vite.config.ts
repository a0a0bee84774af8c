import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify, transformWithOxc, type Plugin } from "vite";
import topLevelAwait from "vite-plugin-top-level-await";
import wasm from "vite-plugin-wasm";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import { bindImports } from "./build/bind-imports.js";
import { licences } from "./build/licences.js";
import { shortWasmNames } from "./build/short-wasm-names.js";
import { threeFromSource } from "./build/three-source.js";
import { readServers, relayOrigins, SERVERS_FILE } from "./src/network/servers.js";

const SERVICE_WORKER = "src/engine/service-worker.ts";
const RAPIER = "@dimforge/rapier3d";
// Rapier's package has no `main`, so Node's resolution needs the file spelled out.
const resolve = { alias: [{ find: /^@dimforge\/rapier3d$/, replacement: `${RAPIER}/rapier.js` }] };

/** The top-level-await plugin prints chunks again after Vite has minified them. */
function minifyLast(): Plugin {
  return {
    name: "minify-last",
    enforce: "post",
    async generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk") chunk.code = (await minify(chunk.fileName, chunk.code)).code;
      }
    },
  };
}

/** Inline styles and a data font are lil-gui's; blob workers and images are the model decoders'. */
const policyFor = (relays: string[]): string[] => [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data: blob:",
  ["connect-src 'self' data: blob:", ...relays].join(" "),
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

function lockDown(): Plugin {
  const servers = readServers(JSON.parse(readFileSync(join(import.meta.dirname, "public", SERVERS_FILE), "utf8")));
  const attrs = { "http-equiv": "Content-Security-Policy", content: policyFor(relayOrigins(servers)).join("; ") };
  return {
    name: "lock-down",
    apply: "build",
    transformIndexHtml: () => [{ tag: "meta", attrs, injectTo: "head-prepend" }],
  };
}

/**
 * Three's Draco loader names a megabyte of default decoders, which Vite would ship and the service worker would fetch.
 * The game gives the loader the smaller glTF ones.
 */
function dropDefaultDraco(): Plugin {
  const defaults = /new URL\( '\.\.\/libs\/draco\/draco_\w+\.\w+', import\.meta\.url \)/g;
  return {
    name: "drop-default-draco",
    apply: "build",
    enforce: "pre",
    transform: { filter: { id: /DRACOLoader\.js$/ }, handler: (code) => code.replace(defaults, '""') },
  };
}

/** Writes the service worker last, with the list of this build's files and their hashes. */
function offline(): Plugin {
  return {
    name: "offline",
    apply: "build",
    async writeBundle({ dir = "" }) {
      const paths = readdirSync(dir, { recursive: true, encoding: "utf8" }).filter(
        // The command answers for the list of servers itself, so that is not as it was built.
        (path) => !["sw.js", SERVERS_FILE].includes(path) && statSync(join(dir, path)).isFile(),
      );
      const hash = (data: string | Buffer): string => `sha256-${createHash("sha256").update(data).digest("base64")}`;
      const files = Object.fromEntries(
        paths.sort().map((path) => [path.replaceAll("\\", "/"), hash(readFileSync(join(dir, path)))]),
      );
      const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, "utf8"), SERVICE_WORKER);
      const build = { id: hash(JSON.stringify(files)), files };
      writeFileSync(
        join(dir, "sw.js"),
        `const BUILD = ${JSON.stringify(build)};\n${code.replace(/^export \{\};?$/m, "")}`,
      );
    },
  };
}

const siteLicences = licences();

const site: ViteUserConfig = {
  base: "./",
  resolve: {
    alias: [
      { find: "./first-models.js", replacement: "./buggy-models.js" },
      { find: /^debug$/, replacement: join(import.meta.dirname, "build/no-debug.js") },
    ],
  },
  plugins: [
    shortWasmNames(),
    wasm(),
    threeFromSource(),
    siteLicences.publish(),
    topLevelAwait(),
    minifyLast(),
    lockDown(),
    dropDefaultDraco(),
    offline(),
  ],
  optimizeDeps: { exclude: [RAPIER] },
  worker: { format: "es", plugins: () => [shortWasmNames(), wasm(), siteLicences.gather()] },
  build: {
    target: "es2022",
    outDir: "dist/site",
    chunkSizeWarningLimit: 1200,
    // Left alone, whatever the first screen shares with a later download becomes a file of its own, and packs worse.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "first-screen", tags: ["$initial"] }] } } },
  },
};

/** The library and the command, with every dependency bundled so that they load in plain Node. */
const node: ViteUserConfig = {
  resolve,
  plugins: [wasm(), licences().publish()],
  ssr: { noExternal: true },
  publicDir: false,
  build: {
    target: "es2022",
    outDir: "dist/node",
    rolldownOptions: { input: { index: "src/index.ts", three: "src/three.ts", cli: "src/cli/main.ts" } },
  },
};

/** Bundled as the game is: Vitest's module wrappers would slow our code and not Rapier's. */
const bench: ViteUserConfig = {
  ...node,
  ssr: { noExternal: true, external: ["@playwright/test"] },
  logLevel: "error",
  build: { target: "es2022", outDir: "node_modules/.cache/bench", rolldownOptions: { input: "tests/bench/main.js" } },
};

/** These mock a module, or watch the physics load, so each needs a process. The rest share warm code. */
const APART = ["tests/render/markers.test.js", "tests/sim/faults.test.js"];

/** A project does not inherit the mode, by which some tests choose how much to do. */
const testsIn = (mode: string): ViteUserConfig => ({
  resolve,
  plugins: [wasm(), bindImports()],
  // quickhull3d ships source maps without their sources, which Vite warns of on every run.
  logLevel: "error",
  test: {
    testTimeout: 180_000,
    maxWorkers: "100%",
    server: { deps: { inline: [RAPIER, "quickhull3d"] } },
    globalSetup: "tests/scenes/temporary.js",
    setupFiles: "tests/scenes/clean-slate.js",
    projects: [
      { extends: true, mode, test: { name: "apart", include: APART } },
      {
        extends: true,
        mode,
        test: { name: "together", include: ["tests/**/*.test.js"], exclude: APART, isolate: false },
      },
    ],
  },
});

export default defineConfig(({ isSsrBuild, mode }) =>
  process.env.VITEST ? testsIn(mode) : mode === "bench" ? bench : isSsrBuild ? node : site,
);
