import { join } from "node:path";
import type { Plugin } from "vite";

const GLSL = /\/\* glsl \*\/\s*`([^`]*)`/g;

/** The shaders of materials that neither the game nor a loaded model has. */
const UNUSED = /\/(meshmatcap|meshnormal|meshphong|meshtoon|sprite|linedashed|lights_(phong|toon)_\w+)\.glsl\.js$/;

/** Keeps the lines, which the preprocessor needs, and drops comments and spaces. */
function squeeze(shader: string): string {
  const lines = shader.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").split("\n");
  return lines
    .map((line) => line.trim())
    .map((line) => (line.startsWith("#") ? line : line.replace(/\s*([(){}[\],;=*/<>?:])\s*/g, "$1")))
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
    config: () => ({
      resolve: {
        alias: [
          { find: /^three$/, replacement: "three/src/Three.js" },
          { find: "./webxr/WebXRManager.js", replacement: join(import.meta.dirname, "no-xr.js") },
        ],
      },
    }),
    transform: {
      filter: { id: [/three\/src\/.*\.glsl\.js$/, /\/src\/render\/.*\.ts$/] },
      handler: (code, id) =>
        code.replace(GLSL, (whole, shader: string) => {
          // Our own shaders are joined from pieces and hold script, so they lose only comments and indentation.
          if (id.endsWith(".ts")) return whole.replace(/\n\s*(\/\/.*\n\s*)*/g, "\n");
          return UNUSED.test(id) ? '"#error Left out by build/three-source.ts"' : `\`${squeeze(shader)}\``;
        }),
    },
  };
}
