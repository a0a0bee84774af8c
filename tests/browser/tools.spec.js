import { expect, test } from "./game.js";

/** The saved machine, as the Share sheet writes it. */
const blocksOf = async (game) => (await game.savedFile()).graph.nodes;
const placesOf = async (game) =>
  (await blocksOf(game)).map(
    ({
      transform: {
        position: { x, y, z },
      },
    }) => [x, y, z],
  );
const inspector = (page) => page.getByRole("complementary", { name: "Inspector" });

test("a drag lays a row, the mirror doubles it, and each is one undo", async ({ game, page }) => {
  await game.open();
  await game.newMachine();
  await game.button("Row tool").click();
  await game.drag(game.at(0, -0.5, -2), game.at(0, -0.5, 2));
  await game.expectBlocks(5);
  await game.button("Mirror").click();
  await game.drag(game.at(0.5, 0, 0), game.at(0.5, 2, 0));
  await game.expectBlocks(11);
  expect(await placesOf(game)).toEqual(
    expect.arrayContaining([
      [1, 2, 0],
      [-1, 2, 0],
      [0, 0, 2],
    ]),
  );
  await game.button("Delete tool").click();
  await game.click(1.5, 2, 0);
  await game.expectBlocks(9);
  for (const blocks of [11, 5, 0]) {
    await game.button("Undo").click();
    await game.expectBlocks(blocks);
  }
  await expect(page.getByText("Click the pad to place the first block")).toBeVisible();
});

test("a drag along a side draws a track out, either way, as one undo", async ({ game }) => {
  const tracksOf = async () =>
    (await blocksOf(game))
      .filter(({ typeId }) => typeId === "wheel.track.small")
      .map(({ length, transform: { position } }) => ({ length, z: position.z }));
  await game.open();
  await game.buildRow();
  await game.hold("Wheels", "Small track");
  await game.drag(game.at(0.5, 0, -1), game.at(0.5, 0, 4));
  await game.expectBlocks(4);
  expect(await tracksOf()).toEqual([{ length: 5, z: 1.5 }]);
  await game.button("Undo").click();
  await game.expectBlocks(3);
  await game.drag(game.at(0.5, 0, 1), game.at(0.5, 0, -2));
  await game.expectBlocks(4);
  expect(await tracksOf()).toEqual([{ length: 3, z: -0.5 }]);
});

test("click, box and connected select; the gizmo moves and turns; copies and saved pieces snap on", async ({
  game,
  page,
}) => {
  await game.open();
  await game.buildRow();
  await page.keyboard.press("Slash");
  await page.keyboard.type("wedge");
  await page.keyboard.press("Enter");
  await game.click(0, 0.5, -1);
  await game.expectBlocks(4);

  await game.button("Select tool").click();
  await game.click(0.5, 0.8, -1.3);
  await expect(inspector(page)).toContainText("Wedge");
  await game.drag(game.at(0, 1, -0.2), game.at(0, 1, 1.8));
  await page.keyboard.press("KeyR");
  await game.frames();
  await game.drag(game.at(0, 1.75, 1.75), game.at(0, 0.2, 2.8));
  const { graph } = await game.savedFile();
  expect(graph.nodes[3].transform.position).toEqual({ x: 0, y: 1, z: 1 });
  expect(graph.nodes[3].transform.rotation.w).toBeLessThan(0.8);
  await page.keyboard.press("Control+z");
  await game.button("Select what is connected").click();
  await expect(inspector(page)).toContainText("4 blocks");

  await page.keyboard.press("Escape");
  await game.button("Box select tool").click();
  await game.drag(game.at(0, 2.2, 2), game.at(0, -0.9, 0.5));
  await expect(inspector(page)).toContainText("2 blocks");
  await game.button("Save piece").click();
  await game.retype(page.getByLabel("New name"), "Nose");
  await page.keyboard.press("Enter");
  await expect(page.getByText('"Nose" is under Saved')).toBeVisible();
  await page.keyboard.press("Control+d");
  await game.click(0, 0.5, -1);
  await game.expectBlocks(6);
  await page.keyboard.press("Control+v");
  await game.click(0.5, 0, 0);
  await game.expectBlocks(8);
  await expect(page.locator(".chip.warning")).toHaveCount(0);

  await game.reload();
  await game.newMachine();
  await game.hold("Saved", "Nose");
  await game.click(0, -0.5, 0);
  await game.expectBlocks(2);
});

test("any colour and a finish are painted, taken up by the eyedropper, and kept", async ({ game, page }) => {
  await game.open();
  await game.buildRow();
  await game.button("Paint tool").click();
  await page.getByLabel("Any colour").fill("#123abc");
  await game.button("Glass").click();
  await game.click(0.5, 0, -1);
  await game.button("red").click();
  await game.button("Sockets").click();
  await game.click(0.5, 0, 0);
  await game.button("Take a block's paint").click();
  await game.click(0.5, 0, -1);
  await expect(game.button("Glass")).toHaveAttribute("aria-pressed", "true");
  await game.click(0.5, 0, 1);
  const coats = (await blocksOf(game)).map(({ paint, finish }) => `${paint} ${finish}`);
  expect(coats.sort()).toEqual(["#123abc glass", "#123abc glass", "#e8453c undefined"]);

  await game.open();
  await game.button("Paint tool").click();
  await game.button("#123abc").click();
  await expect(page.getByLabel("Any colour")).toHaveValue("#123abc");
});

test("paint, wires, a brace, and the inspector's settings and keys reach the machine", async ({ game, page }) => {
  await game.open();
  await game.buildRow();
  await game.hold("Logic", "Timer");
  await game.click(0, 0.5, 0);
  await game.hold("Machinery", "Thruster");
  await game.click(0, 0, 1.5);
  await game.hold("Structure", "Brace");
  await game.click(0.5, 0, -1);
  await game.click(0, 0.5, 1);
  await game.expectBlocks(6);

  await game.button("Paint tool").click();
  await game.button("red").click();
  await game.drag(game.at(0.5, -0.3, -1), game.at(0.5, -0.3, 0.2));
  await game.button("Wire tool").click();
  await game.click(0, 0.8, 0);
  await game.click(0.35, 0, 1.8);
  await game.button("Select tool").click();
  await game.click(0.35, 0, 1.8);
  await expect(page.getByLabel("Burn source")).toHaveValue("wire b4");
  await game.retype(page.getByLabel("Strength", { exact: true }), "250");
  await page.keyboard.press("Enter");
  await page.getByLabel("Burn source").selectOption("keys");
  await game.button("Forward key: Y").click();
  // T is also Restart, and the block wins.
  await page.keyboard.press("KeyT");
  await page.getByLabel("Toggle").check();
  const blocks = await blocksOf(game);
  expect(blocks.map(({ paint }) => paint).slice(0, 3)).toEqual(["#e8453c", "#e8453c", undefined]);
  expect(blocks[4]).toMatchObject({
    settings: { strength: 250 },
    controls: { throttle: { keys: ["KeyT"], toggle: true } },
  });

  await game.startDriving();
  await expect(page.locator(".hints")).toContainText("TThruster");
  await expect(page.locator(".hints")).not.toContainText("Restart");
  await page.keyboard.press("KeyT");
  await game.until(({ position }) => position[2] < -10);
});

test("the shape tool pulls a face out, and refuses to flatten the block", async ({ game, page }) => {
  await game.open();
  await game.newMachine();
  await game.hold("Structure", "Shape block");
  await game.click(0, -0.5, 0);
  await game.button("Shape tool").click();
  await game.click(0.5, 0.25, 0.25);
  await game.click(0, 0.5, 0);
  await game.frames();
  await game.drag(game.at(0, 1.3, 0), game.at(0, 0.3, 0));
  await expect(page.getByText("Not a block: it would be flat")).toBeVisible();
  await game.frames();
  await game.drag(game.at(0, 1.3, 0), game.at(0, 2.3, 0));
  await expect(page.getByText("1 block · 100 kg")).toBeVisible();
});

test.describe("in pictures", () => {
  test.use({ drawing: "on demand" });

  test(
    "a buried block is reached by see-through; the views change the picture; a diagnostic lights its blocks",
    { tag: "@long" },
    async ({ game, page }) => {
      await game.open();
      await game.buildRow();
      await game.hold("Joints", "Free hinge");
      await game.click(0, 0.5, -1);
      await game.hold("Structure", "Cube");
      for (const point of [
        [0.5, 0, -1],
        [1.2, 0.5, -1],
        [0, 0.5, 0],
        [0.5, 1, 0],
      ])
        await game.click(...point);
      await game.expectBlocks(8);
      await game.button("Select tool").click();
      await game.button("See through").click();
      await game.click(0.3, 1, -1);
      await expect(inspector(page)).toContainText("Free hinge");

      await page.keyboard.press("Escape");
      await game.button("Presets").click();
      await game.button("Plane").click();
      const picture = async () => {
        await game.frames();
        return game.picture({ clip: { x: 250, y: 150, width: 400, height: 240 } });
      };
      for (const view of ["See through", "Balance markers", "Colour by rigid body"]) {
        const before = await picture();
        await game.button(view).click();
        expect((await picture()).equals(before), view).toBe(false);
      }
      await expect(page.getByText(/Centre of.*mass.*lift.*thrust/)).toBeVisible();

      await game.buildRow();
      await game.point(0.5, 0, 0);
      await page.keyboard.press("KeyX");
      const before = await picture();
      await page.getByRole("button", { name: /Cube is loose/ }).click();
      expect((await picture()).equals(before)).toBe(false);
    },
  );
});

/** Places the guide's four blocks, each when its step shows. */
async function followGuide(page, press) {
  for (const [step, point] of [
    [0, -0.5, 0],
    [0, 0.5, 0],
    [0.5, 0, 2],
    [0.5, 0, -2],
  ].entries()) {
    await expect(page.getByText(`${step + 1} of 6`)).toBeVisible();
    await press(point);
  }
}

test("the guide leads through building and driving a car, once", async ({ game, page }) => {
  await game.open();
  await game.button("Learn to build a car").click();
  await followGuide(page, (point) => game.click(...point));
  await game.expectBlocks(6);
  await game.frames();
  await expect(page.locator(".remark")).toBeEmpty();
  await game.button("Drive").click();
  await page.keyboard.down("ArrowUp");
  await game.until(page.getByText("You have built a car."));
  await game.reload();
  await expect(game.button("Skip")).toBeHidden();
});

test("keys can be rebound, do not stick after a lost focus, and stay out of text fields", async ({ game, page }) => {
  await game.open();
  await page.getByLabel("Name").fill("");
  await page.keyboard.type("hx3");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Name")).toHaveValue("hx3");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await game.state()).mode).toBe("build");

  await page.keyboard.press("KeyH");
  await game.button("Forward: W").click();
  await page.keyboard.press("Control+KeyP");
  // The sheet keeps the keys after a click in it.
  await page.keyboard.press("KeyH");
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await game.reload();
  await game.startDriving();
  // A list that is closed unchanged gives the keys back.
  await page.getByLabel("Level", { exact: true }).click();
  await page.keyboard.press("Escape");
  await page.keyboard.down("KeyP");
  await game.until(({ speed }) => speed > 4);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await game.until(({ speed }) => speed < 3);
});

test("a gamepad drives", async ({ game, page }) => {
  await page.addInitScript(() => {
    window.pad = {
      connected: true,
      mapping: "standard",
      axes: [0, 0, 0, 0],
      buttons: Array.from({ length: 17 }, () => ({ value: 0 })),
    };
    navigator.getGamepads = () => [null, window.pad];
  });
  await game.open();
  await page.evaluate(() => (window.pad.buttons[9].value = window.pad.buttons[7].value = window.pad.axes[0] = 1));
  await game.until(({ position }) => position[0] < -4);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("Tip over turns the block that a finger has just placed, and no button of the bar is covered", async ({
    game,
    page,
  }) => {
    await game.open();
    await game.newMachine();
    await game.hold("Structure", "Long beam");
    await page.touchscreen.tap(...game.at(0, -0.5, 0));
    await game.button("Tip over").tap();
    await game.button("More").tap();
    const { nodes } = (await game.savedFile()).graph;
    expect(nodes).toHaveLength(1);
    expect(Math.abs(nodes[0].transform.rotation.x)).toBeCloseTo(Math.SQRT1_2);

    for (const width of [390, 360]) {
      await page.setViewportSize({ width, height: 780 });
      const boxes = await page
        .locator(".top-bar button:visible")
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      boxes.forEach(({ right }, i) => expect(right).toBeLessThanOrEqual((boxes[i + 1]?.left ?? width) + 0.01));
    }
  });

  test("taps build, two fingers zoom, and the stick drives", async ({ game, page }) => {
    await game.open();
    await game.button("Learn to build a car").tap();
    await followGuide(page, (point) => page.touchscreen.tap(...game.at(...point)));
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    await touch("touchStart", [170, 400], [220, 400]);
    await touch("touchMove", [140, 400], [250, 400]);
    await touch("touchEnd");
    await game.expectBlocks(6);

    await game.button("Drive").tap();
    const stick = page.getByRole("group", { name: "Drive stick" });
    await expect(stick).toBeVisible();
    const { x, y, width } = await stick.boundingBox();
    await touch("touchStart", [x + width / 2, y + 8]);
    await game.until(({ position }) => position[2] > 10);
    // A second finger restarts, and the thumb goes on driving.
    const restart = await game.button("Restart").boundingBox();
    const finger = { x: restart.x + 15, y: restart.y + 15, id: 1 };
    await touch("touchStart", [x + width / 2, y + 8], [finger.x, finger.y]);
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [finger] });
    await game.until(({ position }) => position[2] < 5);
    await game.until(({ position }) => position[2] > 6);
    expect(
      await page.evaluate(
        () =>
          [...document.querySelectorAll("button")].filter(
            (each) => each.offsetParent && each.getBoundingClientRect().right > innerWidth,
          ).length,
      ),
    ).toBe(0);
  });
});
