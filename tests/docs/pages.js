import { readdirSync, readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const read = (path) => readFileSync(path, "utf8");

const FENCE = /^```(\w*) ?(.*)\n([^]*?)^```$/gm;

/** A page's code blocks in one language. A file name may follow the language. */
export function examplesOf(page, language) {
  return [...read(page).matchAll(FENCE)]
    .filter(([, written]) => written === language)
    .map(([, , name, code]) => ({ name, code }));
}

export const proseOf = (page) => read(page).replace(FENCE, "");

/** What is under a heading, down to the next one. */
export function sectionOf(page, heading) {
  const section = proseOf(page)
    .split(/^#+ /m)
    .find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no heading "${heading}"`);
  return section;
}

export const spansOf = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, span]) => span);

/** The cells of each table row that begins with a code span. */
export function rowsOf(text) {
  return (text.match(/^\| `.*/gm) ?? []).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}
