import { computed, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { ChevronUp, Eye, ListOrdered } from "lucide";
import { exampleCatalog } from "../../content/catalog.js";
import { ISLAND } from "../../content/levels/sandboxes.js";
import type { Bests } from "../../garage/best-runs.js";
import type { Campaign } from "../../garage/campaign.js";
import type { Course } from "../../level/course.js";
import { canBeWon, faultOfEntry } from "../../level/goals.js";
import { ordinal } from "../../level/race.js";
import { describeStars } from "../../level/stars.js";
import type { Design } from "../../modes/build/design.js";
import { follow } from "../../modes/follow.js";
import type { Missions, Offer } from "../../modes/mission/missions.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import type { Stage } from "../../sim/stage.js";
import { formatEarlierBest, formatTime } from "../drive/times.js";
import { button, el, fill, iconButton, plural, setText, type Panel } from "../widgets/dom.js";
import { starIcon } from "./stars.js";

/** Banned blocks that are named before the rest are only counted. */
const MOST_NAMED = 3;

const OFFERS: Record<Offer["role"], (name: string) => string> = {
  own: (name) => `Back to your “${name}”`,
  starter: () => "Use the starter",
  brought: (name) => `Bring “${name}”`,
};

function bansOf(bans: string[]): HTMLElement | false {
  const banned = exampleCatalog.list().filter(({ id }) => bans.some((start) => id.startsWith(start)));
  const names = banned.map(({ name }) => name);
  const rest = names.length - MOST_NAMED;
  const words = rest > 1 ? `${names.slice(0, MOST_NAMED).join(", ")} and ${rest} more` : names.join(", ");
  return names.length > 0 && el("p", { className: "faint", title: names.join(", ") }, `Banned: ${words}`);
}

function rulesOf({ challenge, race, arena, scoring }: Course): string {
  const rules = [
    race && race.laps > 1 && plural(race.laps, "lap"),
    race?.place && (race.place === 1 ? "Come 1st" : `Come ${ordinal(race.place)} or better`),
    scoring?.needed && plural(scoring.needed, "point"),
    challenge?.limit && `${challenge.limit} s limit`,
    challenge?.logicOnly && "No keys",
    (arena || challenge?.repairs === false) && "No repairs",
  ];
  return rules.filter(Boolean).join(" · ");
}

export interface BriefNeeds {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "current" | "playLevel">;
  missions: Pick<Missions, "look" | "inHand" | "otherOffers" | "take">;
  campaign: Pick<Campaign, "standingOn">;
  bests: ReadonlySignal<Bests>;
  notices: Pick<Notices, "attempt">;
  openTimes(): void;
}

/** What the level asks for, shown while building. */
export function createBrief(needs: BriefNeeds): Panel {
  const { design, stage, modes, missions, campaign, bests, notices } = needs;
  const element = el("section", { className: "card objectives brief" });
  const [stars, budget, fault, swaps] = [el("ul", "asks"), el("p"), el("p", "over"), el("div", "swaps")];
  const offers = signal<Offer[] | undefined>(undefined);
  const look = iconButton("Look at the goal", Eye, () => missions.look.start(stage.value));
  const times = iconButton("Times", ListOrdered, needs.openTimes);
  const setFolded = (folded: boolean): void => {
    element.classList.toggle("folded", folded);
    fold.ariaExpanded = String(!folded);
  };
  const fold = iconButton("Fold", ChevronUp, () => setFolded(!element.classList.contains("folded")));
  const leave = button("text-button accent solo-only", () => modes.playLevel(ISLAND), "Leave");
  leave.ariaLabel = "Leave for the island";
  const mission = computed(() => stage.value.prefab);
  const unfoldForNext = (): void => void (mission.value && setFolded(false));
  const isShown = (): boolean => modes.current.value.name === "build" && canBeWon(stage.value.level.course);

  const drawCard = (): void => {
    const { prefab, level } = stage.value;
    const { course } = level;
    const { challenge } = course;
    element.hidden = !isShown();
    // The driving panel has this name while it shows.
    element.ariaLabel = element.hidden ? null : "Objectives";
    if (element.hidden) return void fill(element);
    fill(
      element,
      el("header", "row", el("h2", "grow", prefab.name ?? "Level"), course.overview && look, times, fold),
      el("p", {}, challenge?.goal ?? "Reach the goal."),
      ...(challenge ? [el("p", "faint hint", challenge.hint), stars, budget, el("p", "faint", rulesOf(course))] : []),
      ...(challenge ? [bansOf(challenge.bans), fault, swaps] : []),
    );
  };
  const drawStars = (): void => {
    if (!isShown()) return;
    const { prefab, level } = stage.value;
    const won = campaign.standingOn(prefab).stars;
    fill(stars, ...describeStars(level.course).map((words, i) => el("li", {}, starIcon(won[i]), words)));
  };
  const drawBudget = (): void => {
    const { course } = stage.value.level;
    if (!course.challenge) return;
    const { graph, machine, catalog } = design.value;
    const { current } = bests.value;
    const records = [current && formatTime(current.run.result.time), formatEarlierBest(bests.value)].filter(Boolean);
    const isOver = graph.size > course.challenge.budget;
    const best = records.length > 0 ? ` · Best ${records.join(" · ")}` : "";
    budget.className = isOver ? "over" : "faint";
    setText(budget, `${graph.size} of ${course.challenge.budget} blocks${best}`);
    const nameOf = (typeId: string): string => catalog.get(typeId).name;
    setText(fault, (!isOver && faultOfEntry(course, graph.listNodes(), machine.pack, nameOf)) || "");
  };

  let askedFor = "";
  const findOffers = (): void => {
    const { prefab } = stage.value;
    const question = isShown() && JSON.stringify([prefab.name, missions.inHand, campaign.standingOn(prefab).machine]);
    if ((question || "") === askedFor) return;
    askedFor = question || "";
    if (!question) return;
    swaps.ariaBusy = "true";
    void untracked(() => missions.otherOffers()).then((found) => {
      if (askedFor === question) offers.value = found;
    });
  };
  const drawOffers = (): void => {
    const buttonOf = (offer: Offer): HTMLElement =>
      button(
        "text-button accent",
        () => notices.attempt(() => missions.take(offer)),
        el("span", {}, OFFERS[offer.role](offer.name)),
      );
    fill(swaps, ...(offers.value ?? []).map(buttonOf), leave);
    if (offers.value) swaps.ariaBusy = "false";
  };
  return { element, update: follow(unfoldForNext, drawCard, drawStars, drawBudget, findOffers, drawOffers) };
}

/** The mission's name and goal, over the opening look. */
export function createTitle(look: Missions["look"]): Panel {
  // The brief says the same to a screen reader.
  const element = el("div", { className: "mission-title", ariaHidden: "true" });
  const draw = (): void => {
    const stage = look.stage.value;
    element.hidden = !stage;
    if (!stage) return void fill(element);
    fill(
      element,
      el("strong", {}, stage.prefab.name ?? ""),
      el("p", {}, stage.level.course.challenge?.goal ?? ""),
      el("small", {}, "Any key, click or tap skips"),
    );
  };
  return { element, update: follow(draw) };
}
