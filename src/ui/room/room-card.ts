import { MessageCircle, Users } from "lucide";
import { follow } from "../../modes/follow.js";
import type { Party } from "../../modes/room/party.js";
import { LONGEST } from "../../network/lobby.js";
import { button, el, fill, icon, iconButton, plural, setText, type Panel } from "../widgets/dom.js";
import { dotOf } from "./colours.js";

/** ms for which the chat stays open after its last line. */
const CHAT_TIME = 12_000;

function adviceOf({ room, driving }: Party): string {
  if (!room.runner) return "Looking for the room…";
  if (room.isSearching) return "The host has gone. Another player is taking over…";
  if (room.guest?.predictor?.isSlow) return "This device is working hard, so your keys answer a little late.";
  if (!driving?.isWatching) return "";
  const watching = `Watching ${driving.nameOf(driving.seat.value)}.`;
  return room.me?.seat === undefined ? `${watching} You are in the next round.` : watching;
}

/** Who is in the room, and the chat. */
export function createRoomCard(party: Party, openSheet: () => void): Panel & { openChat(): void } {
  const [summary, advice] = [
    button("text-button grow", openSheet),
    el("p", { className: "room-advice", role: "status" }),
  ];
  const log = el("div", { className: "chat-log", role: "log", ariaLabel: "Chat" });
  const box = el("input", {
    type: "text",
    className: "keeps-focus",
    maxLength: LONGEST.chat,
    placeholder: "Say something",
    ariaLabel: "Message",
    hidden: true,
  });
  const openChat = (): void => {
    box.hidden = false;
    // After the key that asked for it, which would be typed.
    setTimeout(() => box.focus());
  };
  box.onblur = () => (box.hidden = true);
  box.onkeydown = (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.stopPropagation();
    if (event.key === "Enter") party.room.say(box.value);
    box.value = "";
    box.blur();
  };
  const top = el("div", "row", summary, iconButton("Chat", MessageCircle, openChat));
  const element = el("section", { className: "card room-card", ariaLabel: "Room" }, top, advice, log, box);

  let spokenAt: number | undefined;
  const draw = follow(
    () => {
      const players = party.lobby.value?.players ?? [];
      const dots = players.map(({ seat }) => dotOf(seat, party.world.value?.kind));
      fill(
        summary,
        icon(Users),
        players.length === 1 ? "Invite friends" : plural(players.length, "player"),
        el("span", "dots", ...dots),
      );
    },
    () => {
      const lines = party.chat.lines.value;
      fill(
        log,
        ...lines.map(({ name, text }) => (name ? el("p", {}, el("bdi", {}, name), " ", text) : el("p", "faint", text))),
      );
      log.hidden = false;
      log.scrollTop = log.scrollHeight;
      spokenAt = undefined;
    },
  );
  return {
    element,
    openChat,
    update(now) {
      draw();
      spokenAt ??= now;
      const isQuiet = !log.firstChild || (box.hidden && now > spokenAt + CHAT_TIME);
      if (log.hidden !== isQuiet) {
        log.hidden = isQuiet;
        log.scrollTop = log.scrollHeight;
      }
      setText(advice, adviceOf(party));
    },
  };
}
