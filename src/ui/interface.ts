import type { CommandId } from "../input/keymap.js";
import type { Session } from "../modes/session.js";
import { createBlockBar } from "./block-bar.js";
import { createDashboard } from "./dashboard.js";
import { el, type Panel } from "./dom.js";
import { createHintLine } from "./hint-line.js";
import { createMachineReport } from "./machine-report.js";
import { createModeButton } from "./mode-button.js";
import { createNoticeBoard } from "./notice-board.js";
import { createToolRail } from "./tool-rail.js";
import { createTopBar, saveScreenshot } from "./top-bar.js";

/** Lays out the panels over the canvas and keeps them up to date. */
export class Interface {
  readonly element: HTMLElement;
  private readonly panels: Panel[] = [];
  private shownRevision = -1;

  constructor(private readonly session: Session) {
    const add = (panel: Panel): HTMLElement => this.panels[this.panels.push(panel) - 1].element;
    this.element = el(
      "div",
      "interface",
      add(createTopBar(session)),
      el("div", "middle", add(createToolRail(session)), add(createMachineReport(session))),
      el(
        "footer",
        "bottom",
        add(createDashboard(session)),
        el("div", "bottom-centre", add(createHintLine(session)), add(createBlockBar(session))),
        add(createModeButton(session)),
      ),
      add(createNoticeBoard(session.notices)),
    );
  }

  command(id: CommandId): void {
    const { session } = this;
    if (id === "switchMode") session.switchMode();
    else if (id === "mute") session.prefer({ muted: !session.preferences.muted });
    else if (id === "screenshot") void saveScreenshot(session);
    else session.mode.command(id);
  }

  update(now: number): void {
    const { revision, mode } = this.session;
    if (revision !== this.shownRevision) {
      this.shownRevision = revision;
      this.element.dataset.mode = mode.name;
      for (const panel of this.panels) panel.refresh?.();
    }
    for (const panel of this.panels) panel.tick?.(now);
  }
}
