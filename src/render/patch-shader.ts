import type { IUniform, Material } from "three";

export interface ShaderPatch {
  uniforms?: Record<string, IUniform>;
  /** Code to put after each named chunk of Three's own shader. */
  vertex?: Record<string, string>;
  fragment?: Record<string, string>;
}

/** Throws if the shader has no such text, as when Three has changed it: the picture would be wrong with no word of why. */
export function insertAfter(shader: string, text: string, more: string): string {
  const at = shader.indexOf(text);
  if (at < 0) throw new Error(`A shader cannot be patched: it has no "${text}".`);
  return `${shader.slice(0, at + text.length)}\n${more}\n${shader.slice(at + text.length)}`;
}

/** Extends one of Three's materials, keeping its lighting, shadows and fog. */
export function patchShader<M extends Material>(material: M, { uniforms, vertex = {}, fragment = {} }: ShaderPatch): M {
  const splice = (source: string, additions: Record<string, string>): string =>
    Object.entries(additions).reduce((code, [chunk, more]) => insertAfter(code, `#include <${chunk}>`, more), source);
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    shader.vertexShader = splice(shader.vertexShader, vertex);
    shader.fragmentShader = splice(shader.fragmentShader, fragment);
  };
  material.customProgramCacheKey = () => JSON.stringify([vertex, fragment]);
  return material;
}
