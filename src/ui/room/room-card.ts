import { MessageCircle, Snail, Users } from "lucide";
import { follow } from "../../modes/follow.js";
import { SLOW, type Party } from "../../modes/room/party.js";
import { button, el, fill, icon, iconButton, plural, setHidden, setText, type Panel } from "../widgets/dom.js";
import { createChatBox } from "./chat-box.js";
import { dotOf } from "./colours.js";

function adviceOf({ room, driving }: Party): string {
  if (!room.runner) return "Looking for the room…";
  if (room.isSearching) return "The host has gone. Another player is taking over…";
  if (!driving?.isWatching) return "";
  const watching = `Watching ${driving.nameOf(driving.seat.value)}.`;
  return room.me?.seat === undefined ? `${watching} You are in the next round.` : watching;
}

interface Offer {
  words: string;
  isDue(): boolean;
  run(): void;
}

function offersOf(party: Party, askName: () => void): Offer[] {
  const isRoaming = (): boolean => party.world.value?.kind === "roam";
  const isWatching = (): boolean => !!party.driving?.isWatching;
  return [
    { words: "Set your name", isDue: () => isRoaming() && !party.profile.name && !isWatching(), run: askName },
    {
      words: "Back to my machine",
      isDue: () => isWatching() && party.room.me?.seat !== undefined,
      run: () => party.driving?.watch(),
    },
    { words: "Next", isDue: isWatching, run: () => party.driving?.command("nextSeat") },
    {
      words: "Back to the round",
      isDue: () => !!party.world.value && !isRoaming() && !party.driving,
      run: () => party.startDriving(),
    },
  ];
}

/** Who is in the room, what the player is doing there, and the chat. */
export function createRoomCard(party: Party, openSheet: () => void, askName: () => void): Panel & { openChat(): void } {
  const summary = button("text-button grow", openSheet);
  const advice = el("p", { className: "room-advice", role: "status" });
  const offers = offersOf(party, askName).map(({ words, isDue, run }) => ({
    isDue,
    element: button("text-button accent", run, words),
  }));
  const snail = el("span", { className: "row faint", role: "img", title: SLOW, ariaLabel: SLOW }, icon(Snail));
  const chat = createChatBox(party);
  const element = el(
    "section",
    { className: "card room-card", ariaLabel: "Room" },
    el("div", "row", summary, snail, iconButton("Chat", MessageCircle, chat.open)),
    advice,
    el("div", "row wrap offers", ...offers.map((offer) => offer.element)),
    chat.element,
  );

  const draw = follow(() => {
    const players = party.lobby.value?.players ?? [];
    const dots = players.map(({ seat }) => dotOf(seat, party.world.value?.kind));
    const words =
      players.length === 0 ? "Joining" : players.length === 1 ? "Invite friends" : plural(players.length, "player");
    fill(summary, icon(Users), words, el("span", "dots", ...dots));
  });
  return {
    element,
    openChat: chat.open,
    update(now) {
      draw();
      chat.update(now);
      setHidden(snail, !party.isSlow);
      setText(advice, adviceOf(party));
      for (const offer of offers) setHidden(offer.element, !offer.isDue());
    },
  };
}
