import { readFileSync } from "node:fs";
import { validateBytes } from "gltf-validator";
import { expect, test } from "./game.js";

test.use({ viewport: { width: 1100, height: 680 } });

const row = (page, name) => page.getByLabel("Hierarchy").getByRole("button", { name, exact: true });

async function positionOf(game) {
  await game.frames();
  return Promise.all(
    [..."XYZ"].map(async (axis) => Number(await game.page.getByLabel(`Position ${axis}`).inputValue())),
  );
}

async function openEditor(game) {
  await game.open();
  await game.button("Edit this level").click();
  await game.until(({ mode }) => mode === "level");
}

async function place(game, prop, position) {
  await game.page.getByLabel("Props").getByRole("button", { name: prop, exact: true }).click();
  await game.page.mouse.click(550, 340);
  // Typed straight through, as fast as the keys can go.
  await game.retype(game.page.getByLabel("Position X"), "");
  for (const [i, value] of position.entries()) {
    await game.page.keyboard.type(String(value));
    await game.page.keyboard.press(i < 2 ? "Tab" : "Enter");
  }
  expect(await positionOf(game)).toEqual(position);
}

test("a level with a ramp and a goal is made, won, and opened from its link", async ({ game, page }) => {
  await openEditor(game);
  await place(game, "Ramp", [0, 0, 18]);
  await place(game, "Goal", [0, 0, 60]);
  await place(game, "Crate", [0, 0.6, 12]);
  const before = await game.savedFile();
  await game.startDriving();
  await page.keyboard.down("w");
  await game.until(({ position }) => position[1] > 2.5);
  await game.until(page.getByLabel("Result").filter({ hasText: "Finished" }));
  await page.keyboard.up("w");
  await page.keyboard.press("Enter");
  await game.until(({ mode }) => mode === "level");
  expect(await game.savedFile()).toEqual(before);

  await game.button("Share").click();
  const friend = await game.sendToFriend(await game.offeredLink());
  await friend.startDriving();
  await friend.page.keyboard.down("w");
  await friend.until(friend.page.getByLabel("Result").filter({ hasText: "Finished" }));
  await friend.page.close();
});

test("nodes are moved, dropped, duplicated and reparented, and each step undoes", async ({ game, page }) => {
  await openEditor(game);
  await place(game, "Crate", [0, 0, 20]);
  await game.frames();
  // The camera looks at this point, so the gizmo's upright arrow rises from the middle of the screen.
  await page.mouse.move(550, 285);
  await game.frames();
  await game.drag([550, 285], [550, 220]);
  const [x, lifted, z] = await positionOf(game);
  expect([x, z, lifted % 0.5]).toEqual([0, 20, 0]);
  expect(lifted).toBeGreaterThan(2);
  await game.button("Drop to ground").click();
  expect((await positionOf(game))[1]).toBeCloseTo(0.6);

  // The press that ends the typing is not lost, however long it is held.
  await page.getByLabel("Label").pressSequentially("Cargo");
  await page.getByLabel("Node").getByRole("button", { name: "Duplicate" }).hover();
  await page.mouse.down();
  await game.frames();
  await page.mouse.up();
  await expect(row(page, "Cargo")).toHaveCount(2);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await row(page, "crate-1").click();

  await page.keyboard.press("Control+d");
  await row(page, "crate-2").dragTo(row(page, "crate-1"));
  await expect(page.getByLabel("Parent")).toHaveValue("crate-1");
  // Its height is still measured from the ground.
  expect(await positionOf(game)).toEqual([3, 0.6, 0]);
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await expect(row(page, "crate-2")).toBeHidden();
  await row(page, "crate-1").click();
  expect((await positionOf(game))[1]).toBe(lifted);
});

test("compressed models and a texture are stored with the level, which exports as a valid GLB", async ({
  game,
  page,
}) => {
  await openEditor(game);
  await place(game, "Wall", [12, 1.5, 20]);
  await game.drop(["paint.png", readFileSync("public/icon-192.png")]);
  await expect(page.getByLabel("Texture", { exact: true })).toHaveValue("paint.png");
  for (const [i, name] of ["pyramid-draco.glb", "pyramid-meshopt.glb"].entries()) {
    await game.drop([name, readFileSync(`tests/browser/models/${name}`)]);
    await expect(row(page, `model-${i + 1}`)).toBeVisible();
  }
  await game.drop(["cut.glb", readFileSync("tests/browser/models/pyramid-draco.glb").subarray(0, 200)]);
  await expect(page.getByText('The model "cut.glb" could not be read: it is cut off')).toBeVisible();

  const { assets } = await game.savedFile();
  expect(Object.keys(assets)).toEqual(["paint.png", "pyramid-draco.glb", "pyramid-meshopt.glb"]);
  for (const { mesh } of Object.values(assets).slice(1)) {
    expect(mesh.indices).toHaveLength(18);
    expect(Math.max(...mesh.positions)).toBeCloseTo(6, 1);
  }
  await game.button("Share").click();
  const { path } = await game.download(() => game.button("Export GLB").click());
  const { issues, info } = await validateBytes(new Uint8Array(readFileSync(path)));
  expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(info.hasTextures).toBe(true);
  expect(info.totalTriangleCount).toBeGreaterThanOrEqual(12 + 2 * 6);
});

const offer = (page, name) => page.getByLabel("Props").getByRole("button", { name, exact: true });

test("a road is drawn, reshaped and undone", async ({ game, page }) => {
  await openEditor(game);
  const road = async () => (await game.savedFile()).root.children.at(-1).components.road.properties;
  const click = async (x, y) => {
    await page.mouse.click(x, y);
    await game.frames();
  };
  await page.getByLabel("Groups", { exact: true }).getByRole("button", { name: "Land" }).click();
  await offer(page, "Asphalt road").click();
  for (const [x, y] of [
    [450, 380],
    [700, 330],
    [620, 220],
    [380, 240],
    [450, 380],
  ])
    await click(x, y);
  const drawn = await road();
  expect(drawn).toMatchObject({ paving: "asphalt", closed: true, points: { length: 4 } });

  await game.drag([700, 330], [740, 300]);
  const { points } = await road();
  expect(points[1]).not.toEqual(drawn.points[1]);
  expect(points.toSpliced(1, 1)).toEqual(drawn.points.toSpliced(1, 1));
  await page.keyboard.press("Delete");
  expect((await road()).points).toEqual(drawn.points.toSpliced(1, 1));
  for (let step = 0; step < 2; step++) await page.keyboard.press("Control+z");
  expect(await road()).toEqual(drawn);

  await page.keyboard.press("Escape");
  await click(704, 330);
  await expect(page.getByLabel("Node").getByRole("heading", { name: "road-1" })).toBeVisible();
});

test("a prop and a machine are found by search, placed, picked and exported", async ({ game, page }) => {
  await openEditor(game);
  for (const [name, x] of [
    ["Cottage", 400],
    ["Buggy", 680],
  ]) {
    await page.getByLabel("Search the palette").fill(name.toLowerCase());
    await offer(page, name).first().click();
    await page.mouse.click(x, 300);
  }
  await expect(row(page, "Buggy")).toBeVisible();
  await page.keyboard.press("Escape");
  await game.frames();
  // On its wall, too far above its origin to be a click on that.
  await page.mouse.click(400, 270);
  await expect(page.getByLabel("Prop", { exact: true })).toHaveValue("cottage");

  await game.button("Share").click();
  const { path } = await game.download(() => game.button("Export GLB").click());
  const bytes = readFileSync(path);
  const { issues } = await validateBytes(new Uint8Array(bytes));
  expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
  for (const name of ["cottage-1", "machine-1"]) expect(bytes.includes(`"name":"${name}"`)).toBe(true);
});

test("rules are placed from the palette and set in the inspector", async ({ game, page }) => {
  await openEditor(game);
  await game.button("Rules").click();
  const section = (name) => page.getByLabel("Node").getByRole("region", { name, exact: true });
  await page.getByLabel("Props").getByRole("button", { name: "Route", exact: true }).click();
  for (const x of [400, 500, 600]) await page.mouse.click(x, 250);
  await page.keyboard.press("Escape");
  await place(game, "Trigger", [0, 0, 30]);
  await game.button("Add a condition").click();
  await section("When").last().getByLabel("Measure").selectOption("speed");
  await place(game, "Rival", [10, 0, 0]);
  await section("Rival").getByLabel("Preset").selectOption("truck");
  await expect(section("Rival").getByLabel("Route").getByRole("option")).toHaveText(["none", "route-1"]);
  await section("Rival").getByLabel("Route").selectOption("route-1");
  await section("Rival").getByLabel("Waits for").selectOption("trigger-1");

  const file = await game.savedFile();
  const written = (type) =>
    (file.root ?? file.prefab.root).children
      .flatMap(({ components }) => Object.values(components))
      .flatMap((each) => (each.type === type ? each.properties : []));
  expect(written("Rival")).toEqual([{ machine: "truck", route: "route-1", trigger: "trigger-1" }]);
  expect(written("Route")[0].points.map(({ length }) => length)).toEqual([3, 3, 3]);
  expect(written("When")).toEqual([{ measure: "inside" }, { measure: "speed" }]);
  await expect(page.getByLabel("Hierarchy").locator(".warning")).toHaveCount(0);
});
