import type { ReadonlySignal } from "@preact/signals-core";
import {
  Camera,
  CircleHelp,
  Ellipsis,
  FilePlus2,
  LayoutGrid,
  Map as MapIcon,
  Mountain,
  Settings,
  Share2,
  SlidersHorizontal,
  SunMoon,
  Trophy,
  Users,
  Volume2,
  VolumeX,
  Warehouse,
  type IconNode,
} from "lucide";
import { SANDBOXES } from "../../content/levels/sandboxes.js";
import type { CommandId } from "../../input/keymap.js";
import type { Prefab } from "../../level/prefab.js";
import { follow } from "../../modes/follow.js";
import type { Notices } from "../../modes/notices.js";
import type { Stage } from "../../sim/stage.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { button, dropdown, el, fill, icon, iconButton, labelled, setPressed, type Panel } from "../widgets/dom.js";
import { createFold } from "../widgets/fold.js";
import type { SandboxPanel } from "./sandbox-panel.js";

/** What each button does. A failure is reported. */
export type Menu = Record<
  "openNew" | "presets" | "challenges" | "garage" | "share" | "together" | "editLevel" | "settings",
  () => unknown
>;

interface Needs {
  menu: Menu;
  workCard: Panel;
  stage: ReadonlySignal<Stage>;
  preferences: Pick<PreferenceStore, "current">;
  notices: Pick<Notices, "attempt">;
  command(id: CommandId): void;
  playLevel(prefab: Prefab): void;
  toggleHourCard(opener: HTMLElement): Promise<void>;
  loadSandboxPanel(parent: HTMLElement, close: () => unknown): Promise<SandboxPanel>;
}

function withClass(className: string, element: HTMLElement): HTMLElement {
  element.classList.add(className);
  return element;
}

export function createTopBar(needs: Needs): Panel {
  const { menu, workCard, stage, preferences, notices, command } = needs;
  let sandbox: SandboxPanel | undefined;
  const toggleSandbox = (): Promise<void> =>
    notices.attempt(async () => {
      sandbox ??= await needs.loadSandboxPanel(element, toggleSandbox);
      setPressed(sandboxButton, sandbox.toggle());
    });
  /** On a narrow screen its words go under its icon. */
  const menuButton = (label: string, shape: IconNode, run: () => unknown): HTMLElement =>
    labelled(
      label,
      button("text-button menu-button", () => notices.attempt(run), icon(shape), el("span", "words", label)),
    );

  // On a phone there is room for these two only behind More, so each is in both places.
  const mapButton = (): HTMLElement => iconButton("Map", MapIcon, () => command("map"));
  const shareButton = iconButton("Share", Share2, () => notices.attempt(menu.share));
  const mute = iconButton("Mute", Volume2, () => command("mute"));
  const sandboxButton = iconButton("Sandbox", SlidersHorizontal, toggleSandbox);
  const hourButton = iconButton("Time of day", SunMoon, (): unknown =>
    notices.attempt(() => needs.toggleHourCard(hourButton)),
  );
  const levels = dropdown(
    "Level",
    SANDBOXES.map(({ id = "", name = "" }) => [id, name]),
    "",
    (chosen) => {
      needs.playLevel(SANDBOXES.find(({ id }) => id === chosen)!);
      // A room may have kept the player where they were.
      drawLevel();
    },
  );
  const otherLevel = el("option", { value: "", disabled: true });
  levels.append(otherLevel);
  const more = el(
    "div",
    "row more",
    levels,
    withClass(
      "edit-only",
      iconButton("Edit this level", Mountain, () => notices.attempt(menu.editLevel)),
    ),
    withClass("spare-share", shareButton),
    withClass("spare-map", mapButton()),
    hourButton,
    iconButton("Photo mode", Camera, () => command("photo")),
    mute,
    sandboxButton,
    iconButton("Settings", Settings, () => notices.attempt(menu.settings)),
    iconButton("Help", CircleHelp, () => command("help")),
  );
  const fold = createFold(more, "icon-button more-button");
  labelled("More", fill(fold.button, icon(Ellipsis)));
  levels.addEventListener("change", () => fold.setOpen(false));
  for (const each of more.querySelectorAll("button")) each.addEventListener("click", () => fold.setOpen(false));

  const element = el(
    "header",
    "top-bar",
    el(
      "div",
      "card row edit-only",
      el("h1", "brand", el("img", { src: "icon.svg", alt: "Snapyard" })),
      menuButton("New", FilePlus2, menu.openNew),
      menuButton("Presets", LayoutGrid, menu.presets),
      menuButton("Challenges", Trophy, menu.challenges),
      menuButton("Garage", Warehouse, menu.garage),
      withClass("folds-away", menuButton("Share", Share2, menu.share)),
    ),
    workCard.element,
    el(
      "div",
      "card row last",
      menuButton("Play together", Users, menu.together),
      withClass("folds-away", mapButton()),
      more,
      fold.button,
    ),
  );

  const drawLevel = (): void => {
    const { prefab } = stage.value;
    const isListed = SANDBOXES.includes(prefab);
    otherLevel.hidden = isListed;
    otherLevel.text = prefab.name ?? "Level";
    levels.value = isListed ? (prefab.id ?? "") : "";
  };
  const drawMute = (): void => {
    const { muted } = preferences.current;
    fill(mute, icon(muted ? VolumeX : Volume2));
    setPressed(mute, muted);
  };
  const draw = follow(drawLevel, drawMute);
  return {
    element,
    update(now) {
      draw();
      workCard.update(now);
      sandbox?.update(now);
    },
  };
}
