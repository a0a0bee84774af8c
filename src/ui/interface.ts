import { FlipVertical2, Footprints, Hammer, RotateCcw, Video } from "lucide";
import type { CommandId } from "../input/keymap.js";
import type { Session } from "../modes/session.js";
import { createBlockBar } from "./build/block-bar.js";
import { createInspector } from "./build/inspector.js";
import { createMachineReport } from "./build/machine-report.js";
import { createRail, createToolRail } from "./build/tool-rail.js";
import { createDashboard } from "./drive/dashboard.js";
import { createObjectives, createWaypoint } from "./drive/objectives.js";
import { createGhostCard, createReplayButtons, createTransport } from "./drive/replay-panels.js";
import { createResult } from "./drive/result.js";
import { createTouchControls } from "./drive/touch-controls.js";
import { createEditorSlots } from "./editor/slots.js";
import { openHelp } from "./sheets/help.js";
import { createGuide } from "./shell/guide.js";
import { createHintLine } from "./shell/hint-line.js";
import { createModeButton } from "./shell/mode-button.js";
import { createNoticeBoard } from "./shell/notice-board.js";
import { createTopBar } from "./shell/top-bar.js";
import { el, type Panel } from "./widgets/dom.js";
import { download, receiveDropsAndPastes } from "./widgets/file-access.js";

/** Lays out the panels over the canvas and keeps them up to date. */
export class Interface {
  readonly element: HTMLElement;
  private readonly panels: Panel[] = [];
  private readonly blockBar;
  private readonly guide;
  private shownRevision = -1;
  /** A panel that was drawn again between a press and its release would lose the click. */
  private pressed = false;

  constructor(
    private readonly session: Session,
    signal: AbortSignal,
  ) {
    const add = (panel: Panel): HTMLElement => this.panels[this.panels.push(panel) - 1].element;
    this.blockBar = createBlockBar(session);
    this.guide = createGuide(session);
    const editor = createEditorSlots(session);
    const driveRail = createRail(session, "drive-only playing-only", [
      [
        ["upright", FlipVertical2],
        ["repair", Hammer],
        ["restart", RotateCcw],
      ],
      [
        ["camera", Video],
        ["walk", Footprints],
      ],
    ]);
    driveRail.element.append(...createReplayButtons(session));
    this.element = el(
      "div",
      "interface",
      add(createTopBar(session, (id) => this.command(id))),
      el(
        "div",
        "middle",
        add(createToolRail(session)),
        add(driveRail),
        add(createMachineReport(session)),
        add(editor.left),
        el(
          "div",
          "side",
          add(createObjectives(session)),
          add(createGhostCard(session)),
          add(this.guide),
          add(createInspector(session)),
          add(editor.right),
        ),
      ),
      add(createTouchControls(session)),
      el(
        "footer",
        "bottom",
        add(createDashboard(session)),
        el(
          "div",
          "bottom-centre",
          add(createHintLine(session)),
          add(this.blockBar),
          add(editor.bottom),
          add(createTransport(session)),
        ),
        add(createModeButton(session)),
      ),
      add(createWaypoint(session)),
      add(createResult(session)),
      add(createNoticeBoard(session)),
    );
    this.element.addEventListener("pointerdown", ({ target, pointerId }) => {
      // What captures the pointer is held and not clicked, and a list that opens swallows the release.
      const control = (target as Element).closest("button, select");
      this.pressed = control instanceof HTMLButtonElement && !control.hasPointerCapture(pointerId);
    });
    for (const type of ["pointerup", "pointercancel", "blur"])
      addEventListener(type, () => (this.pressed = false), { signal });
    receiveDropsAndPastes(session, signal);
  }

  command(id: CommandId): void {
    const { session } = this;
    if (id === "switchMode") session.switchMode();
    else if (id === "mute") session.prefer({ muted: !session.preferences.muted });
    else if (id === "screenshot") void this.saveScreenshot();
    else if (id === "help") openHelp(session, this.guide.start);
    else if (id === "search") this.blockBar.focusSearch();
    else session.mode.command(id);
  }

  update(now: number): void {
    const { revision, mode } = this.session;
    if (revision !== this.shownRevision && !this.pressed) {
      // The Drive button, reached by Tab, would go on taking Space.
      if (mode.name === "drive" && this.element.dataset.mode !== "drive")
        (document.activeElement as HTMLElement | null)?.blur();
      this.shownRevision = revision;
      this.element.dataset.mode = mode.name;
      this.element.classList.toggle("watching", !!this.session.watching);
      for (const panel of this.panels) panel.refresh?.();
    }
    for (const panel of this.panels) panel.tick?.(now);
  }

  private async saveScreenshot(): Promise<void> {
    const { view, work, sound } = this.session;
    const picture = await view.capture(performance.now() / 1000);
    if (picture) download(work.name, "png", picture);
    sound.play("snap");
  }
}
