import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the service worker fetches no Draco file but the glTF decoder and its wrapper", () => {
  const names = readFileSync("dist/site/sw.js", "utf8").match(/assets\/draco[^"]+/g);
  const used = ["draco_decoder.wasm", "draco_wasm_wrapper.js"];
  expect(names.map((name) => readFileSync(`dist/site/${name}`).length)).toEqual(
    used.map((name) => readFileSync(`node_modules/three/examples/jsm/libs/draco/gltf/${name}`).length),
  );
});

test("the Pages workflow publishes only after the tests", () => {
  const workflow = readFileSync(".github/workflows/pages.yml", "utf8");
  expect(workflow).toMatch(/- run: \.ci\/run\n[^]*upload-pages-artifact[^]*needs: build\n[^]*deploy-pages/);
  expect(readFileSync(".ci/run", "utf8")).toMatch(/^npm test$/m);
});
