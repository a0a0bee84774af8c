import type { Plugin } from "vite";

const NAMED_IMPORT = /^import \{([^}]*)\} from ("\.[^"]*\.js");/gm;

/**
 * Vitest reads an import through a getter at each use, which keeps V8 from inlining the simulation's many small calls. This
 * reads each once. It is sound because `src` has no circle of imports, and exports nothing that is assigned again.
 */
export function bindImports(): Plugin {
  return {
    name: "bind-imports",
    enforce: "post",
    transform: {
      filter: { id: /\/src\/.*\.ts$/ },
      handler(code) {
        let count = 0;
        const bound = code.replace(NAMED_IMPORT, (_, names: string, from: string) => {
          const module = `module$${count++}`;
          return `import * as ${module} from ${from}; const {${names.replaceAll(" as ", ": ")}} = ${module};`;
        });
        // No line has moved.
        return { code: bound, map: null };
      },
    },
  };
}
