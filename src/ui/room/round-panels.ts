import { Clapperboard, Compass, RotateCcw, Share2, Wrench } from "lucide";
import { ordinal } from "../../level/race.js";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Party } from "../../modes/room/party.js";
import type { Standing } from "../../network/lobby.js";
import { goalsOf, GOALS_TO_WIN, limitOf, pointsOf, secondsOf } from "../../network/round.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { openSheet } from "../sheets/on-demand.js";
import { button, el, fill, icon, setText, type Panel } from "../widgets/dom.js";
import { dotOf, TEAMS } from "./colours.js";

const clockOf = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

function bannerOf({ room, driving }: Party): string {
  if (!driving || driving.isOver || driving.world.kind === "roam") return "";
  const { world, frame, stage, followed } = driving;
  const { course } = stage.level;
  const { outcome } = followed.progress;
  if (frame.tick === 0) return `${stage.prefab.name ?? "The round"}: get ready`;
  if (world.kind === "football") {
    const [blue, red] = goalsOf(course, frame);
    const left = clockOf(limitOf(course, world.kind) - Math.max(secondsOf(course, frame), 0));
    const side = room.me?.seat === undefined ? "" : `You are ${TEAMS[room.me.seat % 2]} · `;
    return `${TEAMS[0]} ${blue} : ${red} ${TEAMS[1]} · ${side}first to ${GOALS_TO_WIN} · ${left}`;
  }
  if (!outcome || driving.isWatching) return "";
  return `${outcome.won ? "Finished!" : outcome.reason} The others are still playing.`;
}

/** A line over the round: that it is about to start, the score, or that the player is done. */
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
    const standings = party.driving && lobby?.result?.standings;
    element.hidden = !standings;
    if (!standings || !world) return;
    const rowOf = ({ seat, name, place, note }: Standing): HTMLElement => {
      const player = lobby.players.find((each) => each.seat === seat);
      return el(
        "tr",
        player && player.id === party.room.me?.id ? "own" : "",
        el("td", {}, ordinal(place)),
        el("th", { scope: "row" }, dotOf(seat, world.kind), name),
        el("td", "faint", note),
        el("td", {}, player ? `${player.points} (+${pointsOf(standings, seat)})` : ""),
      );
    };
    const winners = standings.filter(({ place }) => place === 1);
    const isShared = winners.length !== 1;
    const isTeamWin = world.kind === "football" && winners.length < standings.length;
    const title = isTeamWin
      ? `${TEAMS[winners[0].seat % 2]} wins`
      : isShared
        ? "A draw"
        : `${winners[0].name} comes first`;
    const head = el(
      "tr",
      "faint",
      ...["Place", "Player", "Result", "Points"].map((name) => el("th", { scope: "col" }, name)),
    );
    fill(
      element,
      el("h2", {}, title),
      el("table", {}, head, ...standings.map(rowOf)),
      !party.isHost && el("p", "faint", "The host starts the next round. You can change your machine meanwhile."),
      el(
        "div",
        "row wrap",
        party.isHost && action("solid", "Rematch", RotateCcw, () => party.rematch()),
        party.isHost && action("accent", "Roam", Compass, () => party.roam()),
        action("accent", "Build", Wrench, () => modes.startBuilding()),
        world.timeline.isWhole && action("accent", "Watch", Clapperboard, () => party.watchReplay()),
        world.timeline.isWhole && action("accent", "Share", Share2, share),
      ),
    );
  };
  return { element, update: follow(draw) };
}
