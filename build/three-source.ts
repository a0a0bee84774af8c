import type { Plugin } from "vite";

const GLSL = /\/\* glsl \*\/\s*`([^`]*)`/g;

/** Keeps the lines, which the preprocessor needs, and drops comments and indentation. */
function squeeze(shader: string): string {
  const lines = shader.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").split("\n");
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");
}

/**
 * Builds Three from its source. Its own build is two large modules, which cannot be divided, so the first screen would
 * carry all that only the model loader, the exporter and the gizmo use.
 */
export function threeFromSource(): Plugin {
  return {
    name: "three-from-source",
    apply: "build",
    enforce: "pre",
    config: () => ({ resolve: { alias: [{ find: /^three$/, replacement: "three/src/Three.js" }] } }),
    transform: {
      filter: { id: /three\/src\/.*\.glsl\.js$/ },
      handler: (code) => code.replace(GLSL, (_, shader: string) => `\`${squeeze(shader)}\``),
    },
  };
}
