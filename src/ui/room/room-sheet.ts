import { effect } from "@preact/signals-core";
import { Copy, Eye, Flag, Goal, LogOut, MapPin, Swords, CircleDot, UserX, type IconNode } from "lucide";
import { CONTESTS } from "../../content/contests.js";
import { SANDBOXES } from "../../content/levels/sandboxes.js";
import type { Chapter } from "../../content/missions/mission.js";
import type { Notices } from "../../modes/notices.js";
import type { Party } from "../../modes/room/party.js";
import type { Contest } from "../../modes/room/plans.js";
import { BLOCK_LIMITS, LONGEST, MOST_PLAYERS, type Player } from "../../network/lobby.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, field, fill, icon, iconButton, plural, type Child } from "../widgets/dom.js";
import { checkField, leavingOnEnter, numberBox } from "../widgets/fields.js";
import { createLinkRow } from "../widgets/link-row.js";
import { dotOf } from "./colours.js";
import { drawQrCode } from "./qr-code.js";

export const PRIVACY = "Players connect straight to each other, so each can see the others' network addresses.";

const CONTEST_LOOKS: Record<Contest, [name: string, shape: IconNode]> = {
  race: ["Race", Flag],
  sumo: ["Sumo", CircleDot],
  derby: ["Derby", Swords],
  football: ["Football", Goal],
};

export interface SheetNeeds {
  party: Party;
  link: string;
  chapters: readonly Chapter[];
  notices: Notices;
}

function describe({ seat, isDriving, points }: Player, isHost: boolean): string {
  const doing = seat === undefined ? "watching" : isDriving ? "driving" : "building";
  return [isHost && "host", doing, points > 0 && plural(points, "point")].filter(Boolean).join(" · ");
}

/** The link, who is here, and for the host what to play. */
export function openRoomSheet({ party, link, chapters, notices }: SheetNeeds): HTMLDialogElement {
  const { room } = party;
  const closing = (act: () => unknown) => (): Promise<void> => {
    dialog.close();
    return notices.attempt(act);
  };

  const rowOf = (player: Player, i: number): HTMLElement => {
    const { id, name, seat } = player;
    const isOther = id !== room.me?.id;
    const isOut = isOther && seat !== undefined && player.isDriving;
    return el(
      "li",
      "row",
      dotOf(seat, party.world.value?.kind),
      el(
        "span",
        "grow",
        el("strong", {}, isOther ? name : `${name} (you)`),
        el("small", "faint", describe(player, i === 0)),
      ),
      isOut &&
        party.world.value?.kind === "roam" &&
        iconButton(
          `Go to ${name}`,
          MapPin,
          closing(() => party.goTo(player)),
        ),
      isOut &&
        !!party.driving &&
        iconButton(
          `Watch ${name}`,
          Eye,
          closing(() => party.driving?.watch(seat)),
        ),
      party.canCopy(player) &&
        iconButton(
          `Take a copy of ${name}'s machine`,
          Copy,
          closing(() => party.takeCopy(player)),
        ),
      party.isHost && isOther && iconButton(`Remove ${name}`, UserX, () => room.host?.remove(id)),
    );
  };

  const hostControls = (): Child[] => {
    const { isLocked, blockLimit, result } = party.lobby.peek()!;
    const groups = [
      { name: "Roam", levels: SANDBOXES },
      ...chapters.map(({ name, missions }) => ({ name, levels: missions.map(({ prefab }) => prefab) })),
    ];
    const list = el(
      "select",
      { ariaLabel: "Level or mission", className: "grow" },
      ...groups.map(({ name, levels }) =>
        el("optgroup", { label: name }, ...levels.map((level) => el("option", { value: level.id }, level.name))),
      ),
    );
    list.value = party.world.peek()?.stage.prefab.id ?? "";
    if (list.selectedIndex < 0) list.selectedIndex = 0;
    const playListed = (): Promise<void> =>
      party.programme.playLevel(groups.flatMap(({ levels }) => levels).find(({ id }) => id === list.value)!);
    const contests = CONTESTS.map((contest) => {
      const [name, shape] = CONTEST_LOOKS[contest];
      return button(
        "contest",
        closing(() => party.programme.playContest(contest)),
        icon(shape),
        name,
      );
    });
    const setLimit = (limit: number): void => room.host?.setRules({ blockLimit: limit });
    const action = (words: string, run: () => unknown): HTMLElement =>
      button("text-button accent", closing(run), words);
    const thisRound = [
      el("h3", {}, "This round"),
      el(
        "div",
        "row wrap this-round",
        action("Start again", () => party.programme.rematch()),
        !result && action("End it now", () => room.host?.endRound()),
        action("Roam", () => party.programme.roam()),
      ),
    ];
    return [
      ...(party.world.peek()?.kind === "roam" ? [] : thisRound),
      el("h3", {}, "Start a round"),
      el("div", "contests", ...contests),
      checkField(
        "The computer fills empty places",
        party.programme.fills.peek(),
        (fills) => (party.programme.fills.value = fills),
      ),
      el("div", "row spaced", list, button("text-button solid", closing(playListed), "Go there")),
      el("h3", {}, "Room"),
      checkField("Locked: nobody new can join", isLocked, (locked) => room.host?.setRules({ isLocked: locked })),
      field(
        "Most blocks in a machine",
        numberBox("Most blocks", blockLimit, setLimit, [BLOCK_LIMITS.least, BLOCK_LIMITS.most]),
      ),
    ];
  };

  const name = el("input", { type: "text", value: party.profile.name, maxLength: LONGEST.name, placeholder: "Player" });
  name.onchange = () => party.setProfile({ name: name.value });
  const [heading, players, hosting] = [el("h3"), el("ul", "players"), el("div")];
  const invitation = el(
    "section",
    "invitation",
    drawQrCode(link),
    el(
      "div",
      "grow",
      el("p", {}, "Send this link, and friends drive in this world with their own machines."),
      createLinkRow(link, notices),
      el("p", "faint", PRIVACY),
    ),
  );
  const own = el(
    "div",
    {},
    heading,
    players,
    field("Your name", leavingOnEnter(name)),
    checkField("Others may copy my machine", party.profile.shares, (shares) => party.setProfile({ shares })),
    button(
      "text-button leave",
      closing(() => room.leave()),
      icon(LogOut),
      "Leave the room",
    ),
  );
  const dialog = openDialog("Play together", "room", invitation, el("div", "columns", own, hosting));

  let wasHost: boolean | undefined;
  const stop = effect(() => {
    const all = party.lobby.value?.players ?? [];
    fill(heading, all.length > 0 ? `Players: ${all.length} of ${MOST_PLAYERS}` : "Looking for the room…");
    fill(players, ...all.map(rowOf));
    if (wasHost === party.isHost) return;
    wasHost = party.isHost;
    fill(
      hosting,
      ...(wasHost
        ? hostControls()
        : [
            el("h3", {}, "Rounds"),
            el("p", "faint", "The host picks the level, and starts races, sumo, derbies, football and missions."),
          ]),
    );
  });
  dialog.addEventListener("close", stop);
  return dialog;
}
