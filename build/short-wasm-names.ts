import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

const [WASM, GLUE] = ["rapier_wasm3d_bg.wasm", "rapier_wasm3d_bg.js"];
const FOLDER = dirname(createRequire(import.meta.url).resolve("@dimforge/rapier3d/package.json"));
/** In its own package, by which its licence is found. */
const COPY = join(FOLDER, ".cache", WASM);
/** The bytes before a module's first section, and the id of its list of exports. */
const [HEADER, EXPORT_SECTION] = [8, 7];
/** The methods of Rapier's classes, which only its glue calls. The step keeps its name, by which a test makes it panic. */
const METHOD = /^(__wbg_)?raw(?!\w+_stepWithEvents$)/;

/** An unsigned number as WebAssembly writes it: seven bits to a byte, lowest first. */
const encode = (value: number): number[] => (value < 128 ? [value] : [128 | (value & 127), ...encode(value >>> 7)]);

function shorten(wasm: Buffer): { wasm: Buffer; names: Map<string, string> } {
  let at = HEADER;
  const decode = (): number => {
    const byte = wasm[at++];
    return byte < 128 ? byte : (byte & 127) + 128 * decode();
  };
  while (wasm[at++] !== EXPORT_SECTION) {
    if (at > wasm.length) throw new Error(`${WASM} has no exports.`);
    const size = decode();
    at += size;
  }
  const before = wasm.subarray(0, at);
  decode();
  const count = decode();
  const names = new Map<string, string>();
  const section = encode(count);
  for (let i = 0; i < count; i++) {
    const length = decode();
    const name = wasm.toString("utf8", at, (at += length));
    if (METHOD.test(name)) names.set(name, `_${i.toString(36)}`);
    const written = Buffer.from(names.get(name) ?? name);
    const kind = wasm[at++];
    section.push(...encode(written.length), ...written, kind, ...encode(decode()));
  }
  const sized = Buffer.from([...encode(section.length), ...section]);
  return { wasm: Buffer.concat([before, sized, wasm.subarray(at)]), names };
}

/**
 * Gives the exports of Rapier's WebAssembly short names, as a minifier cannot: the site would spell each out in the
 * module, in its wrapper and in the glue. Its code is not touched.
 */
export function shortWasmNames(): Plugin {
  let names = new Map<string, string>();
  return {
    name: "short-wasm-names",
    apply: "build",
    enforce: "pre",
    buildStart() {
      const short = shorten(readFileSync(join(FOLDER, WASM)));
      names = short.names;
      mkdirSync(dirname(COPY), { recursive: true });
      // Another build may be reading it.
      writeFileSync(`${COPY}.${process.pid}`, short.wasm);
      renameSync(`${COPY}.${process.pid}`, COPY);
    },
    resolveId: {
      filter: { id: /^\.\/rapier_wasm3d_bg\.(wasm|js)$/ },
      handler: (id) => (id.endsWith(WASM) ? COPY : join(FOLDER, GLUE)),
    },
    transform: {
      filter: { id: /rapier_wasm3d_bg\.js$/ },
      handler: (code) => code.replace(/(?<=\bwasm\.)\w+/g, (name) => names.get(name) ?? name),
    },
  };
}
