// One stay in a room, wired to the page. All of rooms is fetched through this file, when a player asks for one.
import { effect } from "@preact/signals-core";
import { loadChapters, loadLevels } from "../../content/on-demand.js";
import { toBase64 } from "../../files/base64.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import { Party, type PartyNeeds } from "../../modes/room/party.js";
import { isContest, planFirst } from "../../modes/room/plans.js";
import { ENDINGS, PASSING, type Ending } from "../../network/endings.js";
import { fragmentOfRoom, isRoomLink, SECRET_BYTES } from "../../network/room-link.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import type { Mark } from "../../ui/map/map-sheet.js";
import { colourOf } from "../../ui/room/colours.js";
import { openEnding } from "../../ui/room/ending-sheet.js";
import { createNameTags } from "../../ui/room/name-tags.js";
import { createRoomCard } from "../../ui/room/room-card.js";
import { openRoomSheet, PRIVACY } from "../../ui/room/room-sheet.js";
import "../../ui/room/room.css";
import { createBanner, createStandings } from "../../ui/room/round-panels.js";
import { askForName } from "../../ui/widgets/dialog.js";
import { el, type Panel } from "../../ui/widgets/dom.js";
import { connect } from "./web-rtc.js";

/** ms without a frame, after which the worker's pulse keeps the room going. */
const FRAMELESS = 100;

export interface VisitNeeds extends Omit<PartyNeeds, "levels" | "transport" | "onEnd"> {
  modes: ModeSwitch;
  view: Pick<View, "project" | "camera">;
  onEnd(): void;
  join(secret: string): Promise<void>;
}

export interface Visit {
  readonly secret: string;
  readonly players: number;
  readonly panels: Record<"card" | "over", Panel>;
  update(isAttended: boolean): void;
  openSheet(): void;
  openChat(): void;
  /** The other players, for the map and the compass. */
  marks(): Mark[];
  leave(): void;
}

function marksOf({ frame, room, world }: Party): Mark[] {
  return (room.lobby?.players ?? []).flatMap(({ id, name, seat }) => {
    const entrant = id !== room.me?.id && frame?.entrants[seat ?? -1];
    return entrant ? { ...chassisMotionOf(entrant).centre, name, colour: colourOf(seat, world.value?.kind) } : [];
  });
}

function stack(...panels: Panel[]): Panel {
  return {
    element: el("div", "slot", ...panels.map(({ element }) => element)),
    update: (now) => panels.forEach((panel) => panel.update(now)),
  };
}

/** Joins the room that has a secret, or with none opens a new one. */
export async function visit(needs: VisitNeeds, invited?: string): Promise<Visit> {
  const { notices, view, driveNeeds } = needs;
  const secret = invited ?? toBase64(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)));
  const link = new URL(fragmentOfRoom(secret), location.origin + location.pathname).href;
  const [levels, chapters] = await Promise.all([loadLevels(), loadChapters()]);
  const plan = invited ? undefined : await planFirst(driveNeeds.stage.value);
  const transport = await connect(secret);

  const lifetime = new AbortController();
  let sheet: HTMLDialogElement | undefined;
  const onEnd = (ending: Ending): void => {
    lifetime.abort();
    sheet?.close();
    if (isRoomLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
    needs.onEnd();
    const joinAgain = (): Promise<void> => notices.attempt(() => needs.join(secret));
    // A host that never reached its relay has no room to go back to.
    const canRetry = PASSING.includes(ending) && (!!invited || ending !== "relay");
    if (ending === "parted") void joinAgain().then(() => notices.insist(ENDINGS.parted));
    else if (ending !== "left") openEnding(ending, canRetry ? joinAgain : undefined);
  };
  let party: Party;
  try {
    party = new Party({ ...needs, levels, transport, onEnd }, plan);
  } catch (fault) {
    transport.close();
    throw fault;
  }

  let framedAt = 0;
  const update = (isAttended: boolean): void => {
    try {
      party.update(isAttended);
    } catch (fault) {
      console.warn(fault);
      party.room.leave("broken");
    }
  };
  const pulse = new Worker(new URL("./pulse-worker.ts", import.meta.url), { type: "module" });
  pulse.onmessage = () => {
    // A slow screen is still being watched.
    if (performance.now() > framedAt + FRAMELESS) update(!document.hidden && wasAttended);
  };
  let wasAttended = false;
  lifetime.signal.addEventListener("abort", () => pulse.terminate());
  addEventListener("pagehide", () => party.room.leave(), { signal: lifetime.signal });

  const { classList } = document.body;
  classList.add("in-room");
  const stop = effect(() => {
    const world = party.world.value;
    classList.toggle("in-round", !!world && world.kind !== "roam");
    classList.toggle("in-contest", !!world && isContest(world.stage));
  });
  lifetime.signal.addEventListener("abort", () => {
    stop();
    classList.remove("in-room", "in-round", "in-contest");
  });

  const openSheet = (): void => {
    if (!sheet?.open) sheet = openRoomSheet({ party, link, chapters, notices });
  };
  const askName = async (): Promise<void> => {
    const name = await askForName("Your name", "");
    if (name) party.setProfile({ name });
  };
  const card = createRoomCard(party, openSheet, askName);
  if (invited) notices.say(`Joining a room. ${PRIVACY}`);
  return {
    secret,
    get players() {
      return party.lobby.value?.players.length ?? 1;
    },
    panels: {
      card,
      over: stack(createNameTags(party, view), createBanner(party), createStandings({ ...needs, party })),
    },
    update(isAttended) {
      [framedAt, wasAttended] = [performance.now(), isAttended];
      update(isAttended);
    },
    openSheet,
    openChat: card.openChat,
    marks: () => marksOf(party),
    leave: () => party.room.leave(),
  };
}
