import type { IUniform, Material } from "three";

export interface ShaderPatch {
  uniforms?: Record<string, IUniform>;
  /** Code to put after each named chunk of Three's own shader. */
  vertex?: Record<string, string>;
  fragment?: Record<string, string>;
}

/** Extends one of Three's materials, keeping its lighting, shadows and fog. */
export function patchShader<M extends Material>(material: M, { uniforms, vertex = {}, fragment = {} }: ShaderPatch): M {
  const splice = (source: string, additions: Record<string, string>): string =>
    Object.entries(additions).reduce(
      (code, [chunk, more]) => code.replace(`#include <${chunk}>`, `#include <${chunk}>\n${more}`),
      source,
    );
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    shader.vertexShader = splice(shader.vertexShader, vertex);
    shader.fragmentShader = splice(shader.fragmentShader, fragment);
  };
  material.customProgramCacheKey = () => JSON.stringify([vertex, fragment]);
  return material;
}
