import { expect, test as base } from "@playwright/test";
import { startOwnServer } from "../scenes/own-server.js";
import { serveSite } from "./game.js";
import { createPlayer } from "./loopback.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = await startOwnServer();
    await use(server);
    server.close();
  },
});

const stateOf = (game, key) => expect.poll(async () => (await game.state())[key]);
const contactsOf = ({ page }) => page.evaluate(() => window.contacts);

async function invite(host) {
  await host.button("Play together").click();
  const link = await host.page.getByRole("dialog").getByLabel("Link", { exact: true }).inputValue();
  await host.page.keyboard.press("Escape");
  return new URL(link).hash;
}

test("three players join by link, two collide, all agree, and play goes on when the host closes the tab", async ({
  browser,
  server,
}) => {
  const players = await Promise.all([0, 1, 2].map(() => createPlayer(browser, server.url)));
  const [host, second, third] = players;
  await host.open("level=flat");
  expect(await contactsOf(host)).toEqual({ sockets: [], iceServers: [], connections: 0 });
  const fragment = await invite(host);
  for (const guest of [second, third]) {
    await guest.open("level=flat", fragment);
    await stateOf(guest, "mode").toBe("drive");
  }
  for (const game of players) await stateOf(game, "players").toBe(3);

  await second.button("Chat").click();
  await second.page.getByLabel("Message").fill("<b>Mind out</b>");
  await second.page.keyboard.press("Enter");
  await expect(third.page.getByRole("log")).toContainText("Player 2 <b>Mind out</b>");

  // The second player was set down ahead and to the right, on the host's turning circle.
  const { position: before } = await second.state();
  const isShoved = async () =>
    Math.hypot(...(await second.state()).position.map((at, axis) => at - before[axis])) > 0.5;
  await host.page.keyboard.down("d");
  await host.page.keyboard.down("w");
  await expect.poll(isShoved, { intervals: [50] }).toBe(true);
  for (const key of ["d", "w"]) await host.page.keyboard.up(key);
  for (const { page } of [host, second]) await page.keyboard.down("Space");

  // Everyone watches the machine that was hit, and must see it come to rest in the same place.
  for (const game of [host, third]) {
    await game.button("3 players").click();
    await game.button("Watch Player 2").click();
  }
  const gaps = async () => {
    const [own, ...seen] = await Promise.all([second, host, third].map(async (game) => (await game.state()).position));
    return Math.max(...seen.map((position) => Math.hypot(...position.map((at, axis) => at - own[axis]))));
  };
  await expect.poll(gaps).toBeLessThan(0.002);

  for (const game of players) {
    const { sockets, iceServers, connections } = await contactsOf(game);
    expect({ sockets, iceServers }).toEqual({ sockets: [`${server.url.replace("http", "ws")}relay`], iceServers: [] });
    expect(connections).toBeGreaterThan(1);
  }

  await host.page.close();
  for (const game of [second, third]) await stateOf(game, "players").toBe(2);
  await second.page.keyboard.up("Space");
  await second.page.keyboard.down("w");
  await stateOf(third, "speed").toBeGreaterThan(5);
  await second.page.keyboard.up("w");

  await second.button("2 players").click();
  await second.button("Sumo").click();
  await expect(third.page.getByLabel("Objectives")).toContainText("4 of 4 left");
  for (const { page } of [second, third]) await page.keyboard.down("s");
  for (const { page } of [second, third]) await expect(page.getByLabel("Standings")).toBeVisible({ timeout: 60_000 });
  await expect(second.button("Rematch")).toBeVisible();
  expect(players.flatMap(({ errors }) => errors)).toEqual([]);
  for (const { page } of players) await page.context().close();
});

test(
  "a dead link and a network that needs TURN each get a plain message within 15 s",
  { tag: "@long" },
  async ({ browser, server }) => {
    const [host, lost, walled] = await Promise.all(
      [true, false, true].map((isCutOff) => createPlayer(browser, server.url, { isCutOff })),
    );
    await host.open("level=flat");
    const fragment = await invite(host);
    const expectMessage = async (game, link, words) => {
      await game.open("level=flat", link);
      await expect(game.page.getByRole("alert").filter({ hasText: words })).toBeVisible({ timeout: 15_000 });
      expect(await game.state()).toMatchObject({ mode: "build", players: 1 });
    };
    await Promise.all([
      expectMessage(lost, `#room=${"a".repeat(22)}`, "Nobody is in that room"),
      expectMessage(walled, fragment, "TURN"),
    ]);
    for (const { page } of [host, lost, walled]) await page.context().close();
  },
);

test(
  "a site says when it names no relay, and when its relay does not answer",
  { tag: "@long" },
  async ({ browser }) => {
    const site = await serveSite();
    const game = await createPlayer(browser, site.url);
    const answer = (relays) => game.page.route("**/rooms.json", (route) => route.fulfill({ json: { relays } }));
    await game.open("level=flat");
    await answer([]);
    await game.button("Play together").click();
    await expect(game.page.getByText("names no relay")).toBeVisible();
    await answer(["/relay"]);
    await game.button("Play together").click();
    await expect(game.page.getByText("cannot be reached")).toBeVisible({ timeout: 15_000 });
    await game.page.context().close();
    site.close();
  },
);

test(
  "a player whose device sleeps is back in the room soon after it wakes",
  { tag: "@long" },
  async ({ browser, server }) => {
    const [host, guest] = await Promise.all([0, 1].map(() => createPlayer(browser, server.url)));
    await host.open("level=flat");
    await guest.open("level=flat", await invite(host));
    await stateOf(guest, "mode").toBe("drive");
    for (const [sleeper, other] of [
      [guest, host],
      [host, guest],
    ]) {
      const debuggee = await sleeper.page.context().newCDPSession(sleeper.page);
      await debuggee.send("Debugger.enable");
      await debuggee.send("Debugger.pause");
      await stateOf(other, "players").toBe(1);
      await other.page.waitForTimeout(1000);
      await debuggee.detach();
      await stateOf(other, "players").toBe(2);
      await sleeper.expectState({ mode: "drive", players: 2 });
    }
    for (const { page } of [host, guest]) await page.context().close();
  },
);
