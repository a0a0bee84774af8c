// Chooses a course, rivals and their skill, and starts the race. It is fetched when it is opened.
import type { ReadonlySignal } from "@preact/signals-core";
import { X } from "lucide";
import { exampleCatalog } from "../../content/catalog.js";
import { CIRCUIT_RACE } from "../../content/levels/circuit-race.js";
import { loadDaily, loadPresetGroups } from "../../content/on-demand.js";
import { graphOf } from "../../content/presets/preset.js";
import type { Skill } from "../../drivers/brief.js";
import type { Garage } from "../../garage/garage.js";
import { machineIn } from "../../garage/reading.js";
import { isSheetOpen } from "../../input/focus.js";
import { SKILLS } from "../../level/course.js";
import type { Design } from "../../modes/build/design.js";
import { bystandersOf, canBeRaced, raceOn, type Entry } from "../../modes/garage-race.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import type { Notices } from "../../modes/notices.js";
import { today } from "../../modes/today.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { createStage, type Stage } from "../../sim/stage.js";
import { CARD_PICTURE, createCard } from "../widgets/card-grid.js";
import { openDialog } from "../widgets/dialog.js";
import { button, dropdown, el, field, fill, icon, labelled, plural } from "../widgets/dom.js";
import "./garage-race.css";

interface Needs {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  modes: Pick<ModeSwitch, "playLevel" | "startBuilding" | "startDriving">;
  garage: Pick<Garage, "refresh" | "listing">;
  thumbnails: Thumbnails;
  notices: Pick<Notices, "attempt">;
}

/** Presets that go nowhere by the usual keys. */
const STAY_AT_HOME = ["house", "catapult", "trebuchet", "rocket", "balancer"];
const LAPS = ["1", "2", "3", "5"];

/** The last race's choices, for as long as the page is open. */
const last = { entries: [] as Entry[], skill: "normal" as Skill, laps: "2" };

export async function openGarageRace({ design, stage, modes, garage, thumbnails, notices }: Needs): Promise<void> {
  const [groups, daily] = await Promise.all([loadPresetGroups(), loadDaily(today()), garage.refresh()]);
  // A second click may have come while they loaded.
  if (isSheetOpen()) return;
  const here = stage.value;
  const isOffered = [daily.name, CIRCUIT_RACE.name].includes(here.prefab.name);
  const offersHere = !isOffered && canBeRaced(here.level.course);
  let course = offersHere ? "here" : here.prefab.name === daily.name ? "daily" : "circuit";
  const room = (): number => MOST_ENTRANTS - 1 - (course === "here" ? bystandersOf(here.level.course) : 0);

  const begin = async (): Promise<void> => {
    dialog.close();
    const onCircuit = course === "circuit";
    const venue = course === "here" ? here : createStage(onCircuit ? CIRCUIT_RACE : daily, {}, here);
    const plan = { ...last, player: design.value.machine, laps: onCircuit ? Number(last.laps) : undefined };
    const race = raceOn(venue, { ...plan, fromTheBack: onCircuit });
    modes.startBuilding();
    modes.playLevel(race);
    await modes.startDriving();
  };
  const start = button("text-button solid", () => notices.attempt(begin), "Start the race");
  const lineUp = el("div", { className: "line-up", role: "group", ariaLabel: "Rivals" });
  const laps = field(
    "Laps",
    dropdown(
      "Laps",
      LAPS.map((each) => [each, each]),
      last.laps,
      (value) => (last.laps = value),
    ),
  );
  const draw = (): void => {
    last.entries = last.entries.slice(0, room());
    const chips = last.entries.map(({ machine: { name } }, i) => {
      const remove = (): void => {
        last.entries.splice(i, 1);
        draw();
      };
      return labelled(`Take ${name} out`, button("chip", remove, el("span", {}, name), icon(X)));
    });
    const left = room() - chips.length;
    const words =
      chips.length === 0
        ? `Pick up to ${plural(left, "rival")} below.`
        : left > 0
          ? `Room for ${left} more`
          : "The grid is full";
    fill(lineUp, ...chips, el("span", { className: "faint", role: "status" }, words));
    start.disabled = chips.length === 0;
    laps.hidden = course !== "circuit";
  };

  const cardOf = (entry: Entry, thumbnail?: string): HTMLElement => {
    const { name, graph, catalog } = entry.machine;
    const picture = thumbnail ? el("img", { src: thumbnail, alt: "" }) : el("canvas", CARD_PICTURE);
    if (picture instanceof HTMLCanvasElement) thumbnails.enqueue(picture, graph.listNodes(), catalog);
    return createCard(picture, name, plural(graph.size, "block"), () => {
      last.entries.push(entry);
      draw();
    });
  };
  const own = garage.listing.value.entries.flatMap((entry) => {
    const machine = entry.kind === "machine" && machineIn(entry);
    return machine && machine.graph.size > 0 ? [cardOf({ machine }, entry.thumbnail)] : [];
  });
  const ready = groups.flatMap(({ name, presets }) => {
    const cards = presets
      .filter(({ id, afloat }) => !STAY_AT_HOME.includes(id) && (!afloat || offersHere))
      .map((preset) =>
        cardOf({
          preset: preset.id,
          machine: { name: preset.name, graph: graphOf(preset), pack: [], catalog: exampleCatalog },
        }),
      );
    return cards.length > 0 ? [el("h3", {}, name), el("div", "card-grid", ...cards)] : [];
  });

  const courses: [string, string][] = [
    ["circuit", CIRCUIT_RACE.name!],
    ["daily", "Today's course"],
  ];
  if (offersHere) courses.unshift(["here", here.prefab.name ?? "This level"]);
  const chooseCourse = (value: string): void => {
    course = value;
    draw();
  };
  const skills = SKILLS.map((each): [string, string] => [each, each[0].toUpperCase() + each.slice(1)]);
  const dialog = openDialog(
    "Race your garage",
    "garage-race",
    el(
      "div",
      "plan",
      el(
        "div",
        "choices",
        field("Course", dropdown("Course", courses, course, chooseCourse)),
        laps,
        field(
          "Skill",
          dropdown("Skill", skills, last.skill, (value) => (last.skill = value as Skill)),
        ),
        start,
      ),
      lineUp,
    ),
    own.length > 0 && el("h3", {}, "From your garage"),
    own.length > 0 && el("div", "card-grid", ...own),
    ...ready,
  );
  draw();
}
