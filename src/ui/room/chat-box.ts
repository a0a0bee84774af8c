import { SendHorizontal } from "lucide";
import { follow } from "../../modes/follow.js";
import type { ChatLine } from "../../modes/room/chat.js";
import type { Party } from "../../modes/room/party.js";
import { LONGEST } from "../../network/lobby.js";
import { el, fill, iconButton, type Panel } from "../widgets/dom.js";
import { dotOf } from "./colours.js";

/** ms for which the chat stays open after its last line. */
const CHAT_TIME = 12_000;

/** What has been said lately, and a box to say something in. */
export function createChatBox(party: Party): Panel & { open(): void } {
  const log = el("div", { className: "chat-log", role: "log", ariaLabel: "Chat" });
  const box = el("input", {
    type: "text",
    className: "grow keeps-focus",
    maxLength: LONGEST.chat,
    placeholder: "Say something",
    ariaLabel: "Message",
    enterKeyHint: "send",
  });
  const close = (isSent: boolean): void => {
    if (isSent) party.room.say(box.value);
    box.value = "";
    box.blur();
  };
  const send = iconButton("Send", SendHorizontal, () => close(true));
  // Or the box would lose the focus, and be gone before the click.
  send.onmousedown = (event) => event.preventDefault();
  const line = el("div", { className: "row", hidden: true }, box, send);
  box.onblur = () => (line.hidden = true);
  box.onkeydown = (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.stopPropagation();
    close(event.key === "Enter");
  };

  const lineOf = ({ speaker, text }: ChatLine): HTMLElement =>
    speaker
      ? el("p", {}, dotOf(speaker.seat, party.world.peek()?.kind), el("bdi", {}, speaker.name), " ", text)
      : el("p", "faint", text);
  let spokenAt: number | undefined;
  const draw = follow(() => {
    fill(log, ...party.chat.lines.value.map(lineOf));
    log.hidden = false;
    log.scrollTop = log.scrollHeight;
    spokenAt = undefined;
  });
  return {
    element: el("div", {}, log, line),
    open() {
      line.hidden = false;
      // After the key that asked for it, which would be typed.
      setTimeout(() => box.focus());
    },
    update(now) {
      draw();
      spokenAt ??= now;
      const isQuiet = !log.firstChild || (line.hidden && now > spokenAt + CHAT_TIME);
      if (log.hidden === isQuiet) return;
      log.hidden = isQuiet;
      log.scrollTop = log.scrollHeight;
    },
  };
}
