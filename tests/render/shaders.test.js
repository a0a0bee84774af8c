// GLSL leaves these undefined. Software rendering forgives them, and some GPUs do not.
import { readdirSync, readFileSync } from "node:fs";
import { MeshLambertMaterial, PerspectiveCamera, ShaderLib } from "three";
import { expect, test } from "vitest";
import { AfterEffects } from "../../src/render/after-effects.js";
import { patchShader } from "../../src/render/patch-shader.js";

const SHADERS = readdirSync("src/render", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) => readFileSync(`src/render/${path}`, "utf8").match(/`[^`]*`/g) ?? [])
  .join("\n");

test("no smoothstep has its edges reversed", () => {
  const calls = [...SHADERS.matchAll(/smoothstep\((-?[\d.]+), (-?[\d.]+),/g)];
  expect(calls.length).toBeGreaterThan(20);
  expect(calls.filter(([, from, to]) => Number(from) >= Number(to)).map(([call]) => call)).toEqual([]);
});

test("every sqrt and pow is of a value that is held at zero or above", () => {
  const calls = SHADERS.match(/(?<![.\w])(sqrt|pow)\(.{0,20}/g);
  expect(calls.length).toBeGreaterThan(5);
  expect(calls.filter((call) => !/^\w+\((max|clamp)\(/.test(call))).toEqual([]);
});

test("a patch that no longer matches its shader throws, and names the chunk", () => {
  const compile = (chunk) => {
    const shader = { ...ShaderLib.lambert, uniforms: {} };
    patchShader(new MeshLambertMaterial(), { fragment: { [chunk]: "// added" } }).onBeforeCompile(shader);
    return shader.fragmentShader;
  };
  expect(compile("color_fragment")).toContain("#include <color_fragment>\n// added");
  expect(() => compile("colour_fragment")).toThrow("<colour_fragment>");
});

test("the patches of bloom and the vignette match this version of Three", () => {
  const { bloom, output } = new AfterEffects(undefined, undefined, new PerspectiveCamera());
  expect(bloom.materialHighPassFilter.fragmentShader).toContain("lessThan");
  expect(output.material.fragmentShader).toContain("smoothstep(0.35");
});
