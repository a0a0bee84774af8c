import {
  Camera,
  CircleHelp,
  Ellipsis,
  FilePlus2,
  LayoutGrid,
  Mountain,
  Trophy,
  Redo2,
  Settings,
  Share2,
  SlidersHorizontal,
  Undo2,
  Volume2,
  VolumeX,
  Warehouse,
  type IconNode,
} from "lucide";
import { findLevel, LEVELS } from "../../content/levels.js";
import type { CommandId } from "../../input/keymap.js";
import type { Session } from "../../modes/session.js";
import { createStage } from "../../sim/stage.js";
import { editLevelInPlay, openChallenges } from "../sheets/challenges.js";
import { openGallery } from "../sheets/gallery.js";
import { openGarage } from "../sheets/garage.js";
import { openSettings } from "../sheets/settings.js";
import { openShareSheet } from "../sheets/share.js";
import { button, dropdown, el, fill, icon, iconButton, setPressed, setText, type Panel } from "../widgets/dom.js";
import { leavingOnEnter } from "../widgets/fields.js";
import { download } from "../widgets/file-access.js";
import type { SandboxPanel } from "./sandbox-panel.js";

const SAVE_WORDS = { untouched: "", saving: "Saving…", saved: "Saved", failed: "Not saved" };

/** Its words give way on a narrow screen. */
function menuButton(label: string, shape: IconNode, onClick: () => unknown): HTMLElement {
  return Object.assign(button("text-button", onClick, icon(shape), el("span", "wide", label)), {
    ariaLabel: label,
    title: label,
  });
}

export function createTopBar(session: Session, command: (id: CommandId) => void): Panel {
  const { garage, workshop, notices } = session;
  let sandbox: SandboxPanel | undefined;
  const toggleSandbox = (): Promise<void> =>
    notices.attempt(async () => {
      sandbox ??= new (await import("./sandbox-panel.js")).SandboxPanel(session, element, toggleSandbox);
      setPressed(sandboxButton, sandbox.toggle());
    });
  garage.onSaveFailure = (reason, name, text) =>
    notices.report(`${reason}, so "${name}" is kept only until this tab closes.`, {
      label: "Download",
      run: () => download(name, "snapyard.json", text),
    });

  const name = el("input", { type: "text", className: "name", ariaLabel: "Name", maxLength: 80 });
  name.onchange = () => session.work.rename(name.value.trim() || session.work.name);
  leavingOnEnter(name);
  const saveState = el("span", { className: "save-state", role: "status" });
  const undo = iconButton("Undo", Undo2, () => command("undo"));
  const redo = iconButton("Redo", Redo2, () => command("redo"));
  const mute = iconButton("Mute", Volume2, () => command("mute"));
  const sandboxButton = iconButton("Sandbox", SlidersHorizontal, toggleSandbox);
  const levels = dropdown(
    "Level",
    [...LEVELS.map(({ id = "", name = "" }): [string, string] => [id, name]), ["", ""]],
    "",
    (id) => session.play(createStage(findLevel(id), {}, session.stage)),
  );
  const otherLevel = Object.assign(levels.options[LEVELS.length], { disabled: true });
  const more = el(
    "div",
    "row more",
    levels,
    iconButton("Edit this level", Mountain, () => notices.attempt(() => editLevelInPlay(session))),
    iconButton("Screenshot", Camera, () => command("screenshot")),
    mute,
    sandboxButton,
    iconButton("Settings", Settings, () => openSettings(session)),
    iconButton("Help", CircleHelp, () => command("help")),
  );
  const moreButton = iconButton("More", Ellipsis, () => setPressed(moreButton, more.classList.toggle("open")));
  moreButton.classList.add("more-button");
  const foldMore = (): void => setPressed(moreButton, more.classList.toggle("open", false));
  levels.addEventListener("change", foldMore);
  for (const each of more.querySelectorAll("button")) each.addEventListener("click", foldMore);

  const element = el(
    "header",
    "top-bar",
    el(
      "div",
      "card row",
      el("h1", "brand", el("img", { src: "icon.svg", alt: "Snapyard" })),
      menuButton("New", FilePlus2, () => workshop.openNew()),
      menuButton("Presets", LayoutGrid, () => openGallery(session)),
      menuButton("Challenges", Trophy, () => openChallenges(session)),
      menuButton("Garage", Warehouse, () => openGarage(session)),
      menuButton("Share", Share2, () =>
        openShareSheet(session, session.watching?.replay ?? (session.drive && session.races.latest) ?? session.work),
      ),
    ),
    el("div", "card row edit-only work", el("div", "naming", name, saveState), undo, redo),
    el("div", "card row last", more, moreButton),
  );

  return {
    element,
    refresh() {
      const { history } = session.work;
      undo.disabled = !history.nextUndo;
      redo.disabled = !history.nextRedo;
      if (document.activeElement !== name) name.value = session.work.name;
      setText(saveState, SAVE_WORDS[workshop.saveState]);
      saveState.dataset.state = workshop.saveState;
      const { prefab } = session.stage;
      Object.assign(otherLevel, { hidden: LEVELS.includes(prefab), text: prefab.name ?? "Level" });
      levels.value = otherLevel.hidden ? (prefab.id ?? "") : "";
      setPressed(fill(mute, icon(session.preferences.muted ? VolumeX : Volume2)), session.preferences.muted);
      sandbox?.refresh();
    },
    tick: (now) => sandbox?.tick(now),
  };
}
