// These read the build.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGES } from "../docs/pages.js";

const read = (path) => readFileSync(path, "utf8");
const worksIn = (notices) => [...notices.matchAll(/^=+\n(\S+) .*\n=+$/gm)].map(([, name]) => name);

test("the package has its manual and its notices", () => {
  const { files } = JSON.parse(read("package.json"));
  for (const page of PAGES.slice(1)) expect(files).toContain(page.split("/")[0]);
  expect(files).toContain("dist");
});

test("engines asks for what Vite does", () => {
  const [own, vite] = ["package.json", "node_modules/vite/package.json"].map((path) => JSON.parse(read(path)).engines);
  expect(own).toEqual(vite);
});

test("the site's notices cover its code, decoders and font, and nothing that only builds or tests it", () => {
  const notices = read("dist/site/third-party-licenses.txt");
  const works = worksIn(notices);
  const bundled = ["three", "@dimforge/rapier3d", "lucide", "Draco", "meshoptimizer", "@fontsource-variable/nunito"];
  expect(works).toEqual(expect.arrayContaining(bundled));
  expect(notices).not.toMatch(/\[object|\(undefined\)/);
  for (const name of ["vitest", "typescript", "sirv"]) expect(works).not.toContain(name);
  for (const words of ["SIL OPEN FONT LICENSE", "Apache License", "Arseny Kapoulkine"])
    expect(notices).toContain(words);
});

test("the library's notices cover every package whose code is in it", () => {
  const files = readdirSync("dist/node", { recursive: true }).filter((file) => file.endsWith(".js"));
  const code = files.map((file) => read(`dist/node/${file}`)).join("\n");
  const marks = code.matchAll(/^\/\/\S* node_modules\/((@[^/]+\/)?[^/]+)/gm);
  const bundled = new Set([...marks].map(([, name]) => name));
  expect(bundled).toContain("sirv");
  expect(worksIn(read("dist/node/third-party-licenses.txt"))).toEqual(expect.arrayContaining([...bundled]));
});
