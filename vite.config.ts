import { minify, type Plugin } from "vite";
import topLevelAwait from "vite-plugin-top-level-await";
import wasm from "vite-plugin-wasm";
import { defineConfig, type ViteUserConfig } from "vitest/config";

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

const site: ViteUserConfig = {
  base: "./",
  plugins: [wasm(), topLevelAwait(), minifyLast()],
  optimizeDeps: { exclude: [RAPIER] },
  worker: { format: "es" },
  build: { target: "es2022", outDir: "dist/site", chunkSizeWarningLimit: 1200 },
};

/** The library and the command, with every dependency bundled so that they load in plain Node. */
const node: ViteUserConfig = {
  resolve,
  plugins: [wasm()],
  ssr: { noExternal: true },
  publicDir: false,
  build: {
    target: "es2022",
    outDir: "dist/node",
    rolldownOptions: { input: { index: "src/index.ts", three: "src/three.ts", cli: "src/cli/main.ts" } },
  },
};

const tests: ViteUserConfig = {
  resolve,
  plugins: [wasm()],
  // quickhull3d ships source maps without their sources, which Vite warns of on every run.
  logLevel: "error",
  test: {
    include: ["tests/**/*.test.js"],
    testTimeout: 180_000,
    server: { deps: { inline: [RAPIER, "quickhull3d"] } },
  },
};

export default defineConfig(({ isSsrBuild, mode }) => (mode === "test" ? tests : isSsrBuild ? node : site));
