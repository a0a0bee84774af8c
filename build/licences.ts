// Writes the licence notices of whatever a build has really bundled.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NOTICES_FILE = "third-party-licenses.txt";

interface Notice {
  title: string;
  text: string;
}

interface Manifest {
  name: string;
  version: string;
  /** Old packages give an object. */
  license: string | { type: string };
  author?: string | { name: string };
}

const read = (path: string): string => readFileSync(path, "utf8").trim();

/** For a work that names its licence and does not bring the text. Any other licence fails the build until it is added. */
const standardText = (licence: string): string => read(`build/licences/${licence}.txt`);

/** Other people's work that Three.js carries, under terms of its own. */
const CARRIED: [path: RegExp, noticeOf: (file: string) => Notice][] = [
  [
    /\/libs\/draco\//,
    () => ({ title: "Draco (Apache-2.0)", text: `Copyright The Draco Authors\n\n${standardText("Apache-2.0")}` }),
  ],
  [
    /\/libs\/meshopt_/,
    (file) => ({
      title: "meshoptimizer (MIT)",
      text: `${/Copyright.*/.exec(read(file))![0]}\n\n${standardText("MIT")}`,
    }),
  ],
];

/** Tools that put a little code of their own into a bundle, by the ids that it has there. */
const INJECTED: [id: RegExp, name: string][] = [
  [/^\0vite\//, "vite"],
  [/^\0rolldown\//, "rolldown"],
  [/__vite-plugin-wasm-helper/, "vite-plugin-wasm"],
];

function noticeOfPackage(folder: string): Notice {
  const { name, version, license, author } = JSON.parse(read(join(folder, "package.json"))) as Manifest;
  const licence = typeof license === "string" ? license : license.type;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  // Vite's goes on to list what the tool itself is made of, none of which reaches a bundle.
  const texts = files.sort().map((file) => read(join(folder, file)).split("# Licenses of bundled dependencies")[0]);
  const holder = typeof author === "string" ? author : (author?.name ?? `the authors of ${name}`);
  const text = texts.length > 0 ? texts.join("\n\n") : `Copyright (c) ${holder}\n\n${standardText(licence)}`;
  return { title: `${name} ${version} (${licence})`, text: text.trim() };
}

function noticeOf(id: string): Notice | undefined {
  const tool = INJECTED.find(([pattern]) => pattern.test(id));
  if (tool) return noticeOfPackage(`node_modules/${tool[1]}`);
  const file = id.replaceAll("\\", "/").replace(/^\0|\?.*/g, "");
  const carried = CARRIED.find(([pattern]) => pattern.test(file));
  if (carried) return carried[1](file);
  if (file.includes("/three/examples/jsm/libs/")) throw new Error(`Add the licence of ${file} to build/licences.ts`);
  const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
  return folder === undefined ? undefined : noticeOfPackage(folder);
}

function write(ids: Iterable<string>): string {
  const notices = new Map([...ids].flatMap((id) => noticeOf(id) ?? []).map(({ title, text }) => [title, text]));
  const rule = "=".repeat(80);
  const sections = [...notices.keys()].sort().map((title) => `${rule}\n${title}\n${rule}\n\n${notices.get(title)}`);
  return `${["Snapyard is under this licence:", read("LICENSE"), "It includes these works:", ...sections].join("\n\n")}\n`;
}

/** Workers are bundled apart, and first. Give them `gather`, and the main build `publish`. */
export function licences(): { gather(): Plugin; publish(): Plugin } {
  const ids = new Set<string>();
  const note = (bundle: Record<string, { moduleIds?: string[]; originalFileNames?: string[] }>): void => {
    for (const { moduleIds, originalFileNames } of Object.values(bundle))
      for (const id of moduleIds ?? originalFileNames ?? []) ids.add(id);
  };
  return {
    gather: () => ({ name: "gather-licences", generateBundle: (_, bundle) => note(bundle) }),
    publish: () => ({
      name: "publish-licences",
      generateBundle(_, bundle) {
        note(bundle);
        this.emitFile({ type: "asset", fileName: NOTICES_FILE, source: write(ids) });
      },
    }),
  };
}
