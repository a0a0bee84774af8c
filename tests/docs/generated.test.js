// Tables that are written from the code. `npx vitest run tests/docs -u` brings them up to date.
import { resolve } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { CHAPTERS } from "../../src/content/missions/chapters.js";
import { PRESETS } from "../../src/content/presets.js";
import { GAMEPAD_HELP } from "../../src/input/gamepad.js";
import { nameOfKey } from "../../src/input/key-names.js";
import { KEY_COMMANDS } from "../../src/input/keymap.js";
import { readValues } from "../../src/level/components/component.js";
import { COMPONENTS } from "../../src/level/components/registry.js";
import { findComponent } from "../../src/level/prefab.js";
import { read } from "./pages.js";

const code = (text) => `\`${text}\``;
const rounded = (value) => Number(value.toFixed(3));
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

async function expectPage(page, text) {
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(
    resolve(page),
  );
}

function expectTables(page, tables) {
  let text = read(page);
  for (const [name, content] of Object.entries(tables)) {
    const place = new RegExp(`(<!-- generated: ${name} -->)[^]*?(<!-- end -->)`);
    expect(text).toMatch(place);
    text = text.replace(place, (_, start, end) => [start, content, end].join("\n\n"));
  }
  return expectPage(page, text);
}

function describeSetting([name, { default: usual, min, max, unit, choices }]) {
  if (name === "drives") return `${code(name)} ${usual} / an action`;
  if (choices) return `${code(name)} ${[usual, ...choices.filter((choice) => choice !== usual)].join(" / ")}`;
  if (min === undefined) return `${code(name)} ${usual}`;
  return `${code(name)} ${rounded(usual)}${unit ? ` ${unit}` : ""} (${rounded(min)} to ${rounded(max)})`;
}

function tableOfBlocks(blocks) {
  const columns = Object.entries({
    Block: ({ name }) => name,
    Id: ({ id }) => code(id),
    kg: ({ mass }) => String(rounded(mass)),
    Description: ({ description }) => description,
    Settings: ({ settings }) => Object.entries(settings).map(describeSetting).join("<br>"),
    Controls: ({ controls }) => Object.keys(controls).map(code).join(", "),
  }).filter(([, cellOf]) => blocks.some(cellOf));
  return table(
    columns.map(([title]) => title),
    blocks.map((block) => columns.map(([, cellOf]) => cellOf(block))),
  );
}

test("the page of blocks is the catalog", async () => {
  const blocks = exampleCatalog.list();
  const sections = [...new Set(blocks.map(({ category }) => category))].flatMap((category) => [
    `## ${category}`,
    tableOfBlocks(blocks.filter((block) => block.category === category)),
  ]);
  const parts = [
    "# Blocks",
    "<!-- Generated from the catalog by `npx vitest run tests/docs -u`. -->",
    `There are ${blocks.length} blocks. Settings and controls go by their names in a [machine file](files.md#machines).\n` +
      "A setting's default comes first.",
    ...sections,
    "## Presets",
    table(
      ["Id", "Description"],
      PRESETS.map(({ id, description }) => [code(id), description]),
    ),
  ];
  await expectPage("docs/blocks.md", parts.join("\n\n"));
});

test("the keys and the gamepad's layout are the game's", async () => {
  const keys = Object.entries({ any: "Anywhere", build: "Building", drive: "Driving" }).map(([scope, title]) =>
    table(
      [title, "Keys"],
      Object.values(KEY_COMMANDS)
        .filter((command) => command.scope === scope)
        .map(({ label, keys }) => [label, keys.map(nameOfKey).join(", ")]),
    ),
  );
  await expectTables("docs/playing.md", { keys: keys.join("\n\n"), gamepad: table(["Gamepad", "Does"], GAMEPAD_HELP) });
});

function describeField([name, { usual, choices }]) {
  if (choices) return `${code(name)} ${choices.join(" / ")}`;
  if (usual === "" || usual === undefined) return code(name);
  if (Array.isArray(usual) && usual.length === 16) return `${code(name)} all`;
  return `${code(name)} ${typeof usual === "number" ? rounded(usual) : JSON.stringify(usual).replaceAll(",", ", ")}`;
}

function rowOfMission({ prefab: { id, name, root } }) {
  const [, { properties }] = findComponent(root, "Challenge");
  const { goal, budget, medals, par } = readValues(COMPONENTS.get("Challenge"), properties);
  return [name, code(id), goal, budget, par > 0 ? `${par} blocks` : `${medals[0]} s`];
}

test("the missions are the game's", async () => {
  const head = ["Mission", "Id", "Goal", "Blocks", "Third star"];
  const chapters = CHAPTERS.map(({ name, missions }) => `## ${name}\n\n${table(head, missions.map(rowOfMission))}`);
  await expectTables("docs/missions.md", { missions: chapters.join("\n\n") });
});

test("the components' properties are the game's", async () => {
  const components = [...COMPONENTS.values()]
    .map(({ name, fields }) => [name, Object.entries(fields).map(describeField).join("; ")])
    .filter(([, properties]) => properties);
  await expectTables("docs/levels.md", {
    // As a list, because Prettier would pad every row of a table to the width of the longest.
    components: components.map(([name, properties]) => `- **${name}**: ${properties}`).join("\n"),
  });
});
