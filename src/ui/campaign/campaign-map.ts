// The campaign: each chapter is a stretch of land, with a road through its missions. It is fetched when it is opened.
import { Bomb, Construction, Flag, Sailboat, Wrench, type IconNode } from "lucide";
import type { Chapter } from "../../content/missions/mission.js";
import { loadChapters, loadDaily } from "../../content/on-demand.js";
import type { BestRuns } from "../../garage/best-runs.js";
import { countStars, type Campaign } from "../../garage/campaign.js";
import { isSheetOpen } from "../../input/focus.js";
import { readValues } from "../../level/components/component.js";
import { Challenge } from "../../level/components/objectives.js";
import { findComponent, type Prefab } from "../../level/prefab.js";
import { clamp, sum } from "../../math/scalar.js";
import type { Missions } from "../../modes/mission/missions.js";
import type { Notices } from "../../modes/notices.js";
import type { Opener } from "../../modes/opener.js";
import { today } from "../../modes/today.js";
import { formatEarlierBest, formatTime } from "../drive/times.js";
import { describeCount, starIcon, starRow } from "../mission/stars.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, setText } from "../widgets/dom.js";
import "./campaign.css";
import { createFeature } from "./feature.js";
import { pictureOf } from "./pictures.js";
import { trackPictureOf } from "./track-picture.js";

/** By chapter id. */
const EMBLEMS: Record<string, IconNode> = { first: Wrench, wrecking: Bomb, work: Construction, beyond: Sailboat };
const emblemOf = ({ id }: Chapter): IconNode => EMBLEMS[id] ?? Flag;

/** Missions along a chapter, and chapters down the map. */
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Needs {
  missions: Pick<Missions, "open">;
  campaign: Pick<Campaign, "refresh" | "standingOn" | "nextAmong">;
  opener: Pick<Opener, "editNewLevel">;
  bestRuns: Pick<BestRuns, "on">;
  notices: Pick<Notices, "attempt">;
  openGarageRace(): unknown;
}

const prefabsOf = ({ missions }: Chapter): Prefab[] => missions.map(({ prefab }) => prefab);
const goalOf = ({ root }: Prefab): string =>
  readValues(Challenge, findComponent(root, Challenge.name)?.[1].properties).goal;

/** The arrow keys go from button to button. Left and right run on into the next row. */
function steerByArrows(dialog: HTMLElement, rows: HTMLElement[][]): void {
  const all = rows.flat();
  dialog.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const from = event.target as HTMLElement;
    const row = rows.findIndex((each) => each.includes(from));
    if (row < 0) return all[0].focus();
    const [along, down] = step;
    const there = rows[clamp(row + down, 0, rows.length - 1)];
    const to = along ? all[all.indexOf(from) + along] : (there[rows[row].indexOf(from)] ?? there.at(-1));
    to?.focus();
  });
}

export async function openCampaignMap(needs: Needs): Promise<void> {
  const { missions, campaign, opener, bestRuns, notices, openGarageRace } = needs;
  const [chapters, daily] = await Promise.all([loadChapters(), loadDaily(today()), campaign.refresh()]);
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const all = chapters.flatMap(prefabsOf);
  const next = campaign.nextAmong(all);
  const leaveFor = (go: () => unknown): Promise<void> => {
    dialog.close();
    return notices.attempt(go);
  };
  const totalOf = (prefabs: Prefab[]): HTMLElement => {
    const won = sum(prefabs, (prefab) => countStars(campaign.standingOn(prefab).stars));
    return el("p", "total", starIcon(won > 0, "Stars"), `${won} / ${3 * prefabs.length}`);
  };

  const stopAt = (prefab: Prefab, chapter: Chapter): HTMLElement => {
    const { stars, medal } = campaign.standingOn(prefab);
    const record = el("span", "record");
    void bestRuns.on(prefab).then((bests) => {
      const { current } = bests;
      setText(record, current ? formatTime(current.run.result.time) : (formatEarlierBest(bests) ?? ""));
    });
    const card = button(
      "",
      () => leaveFor(() => missions.open(prefab)),
      pictureOf(prefab, emblemOf(chapter)),
      el("span", "number", String(all.indexOf(prefab) + 1)),
      medal && el("i", { className: `medal ${medal}`, title: `A ${medal} medal, from an earlier version` }),
      el("strong", {}, prefab.name ?? ""),
      el("span", "tally", starRow(stars), record),
    );
    Object.assign(card, { ariaLabel: prefab.name, title: goalOf(prefab) });
    card.setAttribute("aria-description", `${describeCount(stars)}. ${card.title}`);
    if (prefab === next) card.ariaCurrent = "step";
    return el("article", stars[0] ? "stop finished" : "stop", card);
  };
  const lands = chapters.map((chapter, i) =>
    el(
      "section",
      { className: `land ${chapter.id}`, ariaLabel: `Chapter ${i + 1}` },
      el("header", {}, el("h3", {}, chapter.name), el("p", "grow", chapter.blurb), totalOf(prefabsOf(chapter))),
      el("div", "trail", ...prefabsOf(chapter).map((prefab) => stopAt(prefab, chapter))),
    ),
  );

  const nextUp =
    next &&
    createFeature({
      heading: campaign.standingOn(next).stars[0] ? "Stars to win" : "Next up",
      name: next.name ?? "",
      line: goalOf(next),
      picture: pictureOf(next, emblemOf(chapters.find((chapter) => prefabsOf(chapter).includes(next))!)),
      stars: campaign.standingOn(next).stars,
      play: () => leaveFor(() => missions.open(next)),
    });
  const ofTheDay = createFeature({
    heading: "Daily course",
    name: daily.name ?? "",
    line: goalOf(daily),
    picture: trackPictureOf(daily),
    stars: campaign.standingOn(daily).stars,
    play: () => leaveFor(() => missions.open(daily)),
  });
  const features = el("div", "features", nextUp ?? el("p", "feature complete", "Every star is yours."), ofTheDay);
  const dialog = openDialog(
    "Challenges",
    "campaign",
    features,
    el("div", "lands", ...lands),
    el(
      "div",
      "row",
      el("p", "faint grow", "Play them in any order. Your own levels are kept in the garage."),
      button("text-button solid", () => leaveFor(openGarageRace), "Race your garage"),
      button("text-button solid", () => leaveFor(() => opener.editNewLevel()), "Make a level"),
    ),
  );
  dialog.querySelector("h2")!.after(totalOf(all));
  const rows = [features, ...lands]
    .map((part) => [...part.querySelectorAll("button")])
    .filter(({ length }) => length > 0);
  steerByArrows(dialog, rows);
  rows[0][0].focus();
  // On a narrow screen a chapter scrolls sideways.
  const stop = dialog.querySelector<HTMLElement>(".stop:has([aria-current])");
  stop?.parentElement!.scrollTo({ left: stop.offsetLeft - stop.offsetWidth / 2 });
}
