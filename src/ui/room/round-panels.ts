import { Clapperboard, Compass, RotateCcw, Share2, Wrench } from "lucide";
import { ordinal } from "../../level/race.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Party } from "../../modes/room/party.js";
import { playerIn, type Kind, type Lobby, type Player, type Standing } from "../../network/lobby.js";
import { goalsOf, GOALS_TO_WIN, limitOf, pointsOf, secondsOf } from "../../network/round.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { openSheet } from "../sheets/on-demand.js";
import { button, el, fill, icon, setText, type Panel } from "../widgets/dom.js";
import { dotOf, TEAMS } from "./colours.js";

const clockOf = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** s into a round for which its goal is shown, and before its end from which the time left is. */
const [GOAL_SECONDS, LAST_SECONDS] = [3, 60];

function bannerOf({ room, driving }: Party): string {
  if (!driving || driving.isOver || driving.world.kind === "roam") return "";
  const { world, frame, stage, followed } = driving;
  const { course } = stage.level;
  const { outcome } = followed.progress;
  const seconds = secondsOf(course, frame);
  const left = limitOf(course, world.kind, frame, room.lobby?.players ?? []) - Math.max(seconds, 0);
  if (world.kind === "football") {
    const [blue, red] = goalsOf(course, frame);
    const side = room.me?.seat === undefined ? "" : `You are ${TEAMS[room.me.seat % 2]}. `;
    return `${TEAMS[0]} ${blue} : ${red} ${TEAMS[1]} · ${clockOf(left)}\n${side}First to ${GOALS_TO_WIN}.`;
  }
  const lines = [
    frame.tick === 0 && `${stage.prefab.name ?? "The round"}: get ready`,
    seconds < GOAL_SECONDS && course.challenge?.goal,
    !driving.isWatching && outcome && `${outcome.won ? "Finished!" : outcome.reason} The others are still playing.`,
    left <= LAST_SECONDS && `The round ends in ${clockOf(Math.max(left, 0))}`,
  ];
  return lines.filter(Boolean).join("\n");
}

function titleOf(
  { standings, isCalledOff }: NonNullable<Lobby["result"]>,
  players: readonly Player[],
  kind: Kind,
): string {
  if (isCalledOff) return "The host has ended the round";
  const winners = standings.filter(({ place }) => place === 1);
  if (winners.length === 1 && kind !== "football") return `${winners[0].name} comes first`;
  if (winners.length === standings.length) return "A draw";
  if (kind === "football") return `${TEAMS[winners[0].seat % 2]} wins`;
  return winners.some(({ seat }) => playerIn(players, seat)) ? "A draw" : "The computer wins";
}

/** A line over the round: its goal, the score, that the player is done, or the time left. */
export function createBanner(party: Party): Panel {
  const element = el("p", { className: "chip round-banner", role: "status" });
  return { element, update: () => setText(element, bannerOf(party)) };
}

interface Needs {
  party: Party;
  modes: Pick<ModeSwitch, "startBuilding">;
  preferences: PreferenceStore;
  notices: Notices;
}

export function createStandings({ party, modes, preferences, notices }: Needs): Panel {
  const element = el("section", { className: "card standings", ariaLabel: "Standings", hidden: true });
  const action = (style: string, label: string, shape: typeof Wrench, run: () => unknown): HTMLElement =>
    button(`text-button ${style}`, () => notices.attempt(run), icon(shape), label);
  const share = (): void => {
    const replay = party.replay();
    openSheet(notices, (sheets) => sheets.openShareSheet(replay, notices, preferences));
  };

  const draw = (): void => {
    const [lobby, world] = [party.lobby.value, party.world.value];
    const result = party.driving && lobby?.result;
    element.hidden = !result;
    if (!result || !world) return;
    const { standings, isCalledOff } = result;
    const rowOf = ({ seat, name, place, note }: Standing): HTMLElement => {
      const player = playerIn(lobby.players, seat);
      return el(
        "tr",
        player && player.id === party.room.me?.id ? "own" : "",
        el("td", {}, ordinal(place)),
        el("th", { scope: "row" }, dotOf(seat, world.kind), name),
        el("td", "faint", note),
        player
          ? el("td", {}, `${player.points}${isCalledOff ? "" : ` (+${pointsOf(standings, seat)})`}`)
          : el("td", "faint", "computer"),
      );
    };
    const head = el(
      "tr",
      "faint",
      ...["Place", "Player", "Result", "Points"].map((name) => el("th", { scope: "col" }, name)),
    );
    fill(
      element,
      el("h2", {}, titleOf(result, lobby.players, world.kind)),
      el("table", {}, head, ...standings.map(rowOf)),
      !party.isHost && el("p", "faint", "The host starts the next round. You can change your machine meanwhile."),
      el(
        "div",
        "row wrap",
        party.isHost && action("solid", "Rematch", RotateCcw, () => party.programme.rematch()),
        party.isHost && action("accent", "Roam", Compass, () => party.programme.roam()),
        action("accent", "Build", Wrench, () => modes.startBuilding()),
        world.timeline.isWhole && action("accent", "Watch", Clapperboard, () => party.watchReplay()),
        world.timeline.isWhole && action("accent", "Share", Share2, share),
      ),
    );
  };
  return { element, update: follow(draw) };
}
