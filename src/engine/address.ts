import { ISLAND } from "../content/levels/sandboxes.js";
import { loadLevel, loadPreset } from "../content/on-demand.js";
import { BUGGY } from "../content/presets/buggy.js";
import { isLink } from "../files/recognise.js";
import type { OpenWork } from "../garage/open-work.js";
import type { Hoist } from "../modes/build/hoist.js";
import type { Importer } from "../modes/importer.js";
import type { Missions } from "../modes/mission/missions.js";
import type { ModeSwitch } from "../modes/mode-switch.js";
import type { Notices } from "../modes/notices.js";
import type { Opener } from "../modes/opener.js";
import type { TimeOfDay } from "../modes/time-of-day.js";
import { today } from "../modes/today.js";
import type { Traveller } from "../modes/travel/travel.js";
import { isRoomLink } from "../network/room-link.js";
import { isQualityName } from "../render/quality.js";
import { createStage } from "../sim/stage.js";
import type { Rooms } from "./rooms/rooms.js";

interface Needs extends Traveller {
  modes: Pick<ModeSwitch, "setStage">;
  opener: Pick<Opener, "resume" | "openPreset">;
  importer: Pick<Importer, "importAddress">;
  missions: Pick<Missions, "arrive">;
  openWork: Pick<OpenWork, "onDeparture">;
  timeOfDay: Pick<TimeOfDay, "chooseWritten">;
  notices: Notices;
  rooms: Pick<Rooms, "join">;
  hoist: Pick<Hoist, "lookAhead">;
}

/** Opens what the page's address asks for. Whatever it gets wrong is reported, and the usual thing opens instead. */
export async function openFromAddress(needs: Needs, address: URL, signal: AbortSignal): Promise<void> {
  const { modes, opener, importer, missions, openWork, timeOfDay, notices } = needs;
  const { level, preset, place, quality, time } = Object.fromEntries(address.searchParams) as Record<
    string,
    string | undefined
  >;
  if (quality !== undefined && !isQualityName(quality))
    notices.report(`Unknown quality "${quality}". The qualities are: low, medium, high`);

  const asked =
    level === undefined
      ? undefined
      : await loadLevel(level === "daily" ? `daily-${today()}` : level).catch((fault: unknown) =>
          notices.report(fault),
        );
  modes.setStage(createStage(asked ?? ISLAND));
  if (time !== undefined) await notices.attempt(() => timeOfDay.chooseWritten(time));

  if (!(await opener.resume())) opener.openPreset(BUGGY);
  if (preset !== undefined) await notices.attempt(async () => opener.openPreset(await loadPreset(preset)));
  await missions.arrive(preset !== undefined || isLink(address.hash));

  // Once the player moves on, the address must not bring back what it named in place of their work.
  const forgetAddress = (): void => {
    const url = new URL(location.href);
    url.searchParams.delete("preset");
    if (!isRoomLink(url.hash)) url.hash = "";
    if (url.href !== location.href) history.replaceState(null, "", url);
  };
  const openFragment = async ({ hash }: URL): Promise<void> => {
    openWork.onDeparture = () => {};
    if (isLink(hash)) await notices.attempt(() => importer.importAddress(hash));
    // Not waited for: the first frame must not need the room.
    else if (isRoomLink(hash)) void notices.attempt(() => needs.rooms.join(hash));
    else if (hash.startsWith("#s")) notices.report("The link is cut off: it ends before its data begins.");
    openWork.onDeparture = forgetAddress;
  };
  await openFragment(address);
  if (place !== undefined)
    await notices.attempt(async () => {
      (await import("../modes/travel/travel.js")).travelToName(place, needs);
      needs.hoist.lookAhead();
    });
  addEventListener("hashchange", ({ newURL }) => void openFragment(new URL(newURL)), { signal });
}
