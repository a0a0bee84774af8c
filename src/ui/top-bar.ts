import { Camera, CarFront, FilePlus2, Redo2, Settings, SlidersHorizontal, Undo2, Volume2, VolumeX } from "lucide";
import { findLevel, LEVELS } from "../content/levels.js";
import { emptyMachine, presetMachine, type Session } from "../modes/session.js";
import { createStage } from "../sim/stage.js";
import { button, dropdown, el, fill, icon, iconButton, setPressed, type Panel } from "./dom.js";
import { download } from "./file-access.js";
import type { SandboxPanel } from "./sandbox-panel.js";
import { openSettings } from "./settings.js";

export async function saveScreenshot({ view, design, sound }: Session): Promise<void> {
  const picture = await view.capture(performance.now() / 1000);
  if (picture) download(design.machine.name, "png", picture);
  sound.play("snap");
}

export function createTopBar(session: Session): Panel {
  let sandbox: SandboxPanel | undefined;
  const toggleSandbox = (): Promise<void> =>
    session.notices.attempt(async () => {
      sandbox ??= new (await import("./sandbox-panel.js")).SandboxPanel(session, element);
      setPressed(sandboxButton, sandbox.toggle());
    });

  const undo = iconButton("Undo", Undo2, () => session.mode.command("undo"));
  const redo = iconButton("Redo", Redo2, () => session.mode.command("redo"));
  const mute = iconButton("Mute", Volume2, () => session.prefer({ muted: !session.preferences.muted }));
  const sandboxButton = iconButton("Sandbox", SlidersHorizontal, toggleSandbox);
  const levels = dropdown(
    "Level",
    LEVELS.map(({ id = "", name = "" }) => [id, name]),
    "",
    (id) => session.setStage(createStage(findLevel(id))),
  );

  const element = el(
    "header",
    "top-bar",
    el(
      "div",
      "card row",
      el("h1", "brand", el("img", { src: "icon.svg", alt: "" }), el("span", "wide", "Snapyard")),
      Object.assign(
        button("text-button", () => session.openMachine(emptyMachine()), icon(FilePlus2), el("span", "wide", "New")),
        { ariaLabel: "New" },
      ),
      Object.assign(
        button(
          "text-button",
          () => session.openMachine(presetMachine("buggy")),
          icon(CarFront),
          el("span", "wide", "Buggy"),
        ),
        { ariaLabel: "Buggy" },
      ),
      el("div", "row build-only", undo, redo),
    ),
    el(
      "div",
      "card row",
      levels,
      iconButton("Screenshot", Camera, () => saveScreenshot(session)),
      mute,
      sandboxButton,
      iconButton("Settings", Settings, () => openSettings(session)),
    ),
  );

  return {
    element,
    refresh() {
      const { history } = session.design;
      undo.disabled = !history.nextUndo;
      redo.disabled = !history.nextRedo;
      levels.value = session.stage.prefab.id ?? "";
      setPressed(fill(mute, icon(session.preferences.muted ? VolumeX : Volume2)), session.preferences.muted);
      sandbox?.refresh();
    },
    tick: (now) => sandbox?.tick(now),
  };
}
