import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { ALL_LEVELS, findLevel } from "../../src/content/levels.js";
import { findPreset } from "../../src/content/presets.js";
import { distance } from "../../src/math/vec3.js";
import { Party } from "../../src/modes/room/party.js";
import { planFirst } from "../../src/modes/room/plans.js";
import { chassisMotionOf } from "../../src/sim/frame.js";
import { simulator } from "../scenes/drive.js";
import { Network } from "../scenes/network.js";
import { openPage } from "../scenes/page.js";

let network, pages;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  [network, pages] = [new Network(), []];
});

/** The first opens the room, and the rest join it. */
async function enter(name, preset) {
  const page = openPage();
  page.opener.openPreset(findPreset(preset));
  page.preferences.change({ driver: name });
  const needs = {
    ...page,
    simulator,
    levels: ALL_LEVELS,
    driveNeeds: { ...page.driveNeeds, now: () => network.now },
    ghostOutput: { show: (ghosts = []) => (page.shown.ghosts = ghosts) },
    transport: network.connect(name).transport,
    onEnd: (ending) => (page.ending = ending),
  };
  page.party = new Party(needs, pages.length === 0 ? await planFirst(page.stage.value) : undefined);
  pages.push(page);
  await play(1.2);
  return page;
}

async function play(seconds) {
  for (let frame = 0; frame < 60 * seconds; frame++) {
    network.run(1 / 61);
    for (const page of pages) {
      page.party.update(!page.isHidden);
      if (!page.isHidden) page.play(1 / 60);
    }
    await Promise.resolve();
  }
}

const speedOf = (page, seat) => chassisMotionOf(page.modes.drive.value.frame.entrants[seat]).velocity.z;
const said = ({ toasts }) => toasts.map(({ text }) => text).join("\n");

test("a guest arrives driving, builds among the others' ghosts, and comes back in a copy that it was allowed", async () => {
  const host = await enter("Host", "truck");
  const guest = await enter("Guest", "buggy");
  guest.keyDown("KeyW");
  await play(1);
  expect([speedOf(host, 0) > 1, speedOf(host, 1) > 1]).toEqual([false, true]);

  guest.press("Enter");
  await play(0.5);
  // The host is parked where the guest builds.
  expect(guest.shown.ghosts.filter(Boolean)).toHaveLength(0);
  host.keyDown("KeyS");
  await play(4);
  expect(guest.shown.ghosts.filter(Boolean)).toHaveLength(1);
  expect(host.modes.drive.value.frame.entrants[1]).toBeUndefined();
  const owner = () => guest.party.lobby.value.players[0];
  expect(guest.party.canCopy(owner())).toBe(false);
  host.party.setProfile({ shares: true });
  await play(0.3);
  expect(guest.party.canCopy(owner())).toBe(true);
  guest.party.takeCopy(owner());
  guest.press("Enter");
  await play(0.7);
  expect(host.modes.drive.value.frame.entrants[1].facts.blueprint.name).toBe("Truck");
});

test("a host whose tab is hidden stops nobody, and its own machine brakes", async () => {
  const host = await enter("Host", "buggy");
  const guest = await enter("Guest", "buggy");
  for (const page of pages) page.keyDown("KeyW");
  host.isHidden = true;
  await play(1.5);
  expect([speedOf(guest, 0) > 1, speedOf(guest, 1) > 1]).toEqual([false, true]);
});

test("the host's choice of level takes everyone there, and a guest's is refused", async () => {
  const host = await enter("Host", "buggy");
  const guest = await enter("Guest", "buggy");
  const mission = findLevel("gap-jump");
  expect(() => guest.modes.playLevel(mission)).toThrow("The host picks the level");
  await expect(guest.modes.editLevel(mission)).rejects.toThrow("Leave the room");
  guest.opener.openPreset(findPreset("truck"));
  await play(2);
  await host.party.programme.playLevel(mission);
  await play(1);
  expect(guest.modes.drive.value.stage.prefab).toBe(mission);
  expect(said(guest)).toContain('You have been lent "Jumper"');

  host.party.room.host.remove("Guest");
  await play(0.3);
  expect([guest.ending, guest.modes.current.value.name, guest.stage.value.prefab.id]).toEqual([
    "removed",
    "build",
    "flat",
  ]);
  expect(guest.design.value.name).toBe("Truck");
});

test("a player goes to a friend who has driven off, and watches them without moving their own machine", async () => {
  const host = await enter("Host", "buggy");
  const guest = await enter("Guest", "buggy");
  const centreOf = (seat) => chassisMotionOf(host.modes.drive.value.frame.entrants[seat]).centre;
  host.keyDown("KeyW");
  await play(4);
  host.keyUp("KeyW");
  host.keyDown("Space");
  await play(3);
  expect(distance(centreOf(0), centreOf(1))).toBeGreaterThan(50);
  guest.party.goTo(guest.party.lobby.value.players[0]);
  await play(1);
  expect(distance(centreOf(0), centreOf(1))).toBeLessThan(15);

  guest.party.driving.watch(0);
  guest.keyDown("KeyW");
  await play(0.7);
  expect(speedOf(host, 1)).toBeLessThan(0.2);
  guest.party.driving.watch();
  await play(0.7);
  expect(speedOf(host, 1)).toBeGreaterThan(1);
});

test("a round's replay follows the player's own machine, and leads back to the standings", async () => {
  const host = await enter("Host", "buggy");
  const guest = await enter("Guest", "buggy");
  await host.party.programme.playContest("sumo");
  await play(4.5);
  host.party.room.host.endRound();
  await play(0.5);
  await guest.party.watchReplay();
  await play(0.2);
  expect(guest.modes.watching.value.seat.value).toBe(1);
  guest.party.startDriving();
  await play(0.4);
  expect(guest.party.driving.isOver).toBe(true);
});
