import { computed } from "@preact/signals-core";
import { TriangleAlert } from "lucide";
import type { Diagnostic } from "../../machine/plan.js";
import { length } from "../../math/vec3.js";
import type { BuildMode } from "../../modes/build/build-mode.js";
import type { Report } from "../../modes/build/insight.js";
import { BALANCE_COLORS } from "../../modes/build/overlays.js";
import { follow } from "../../modes/follow.js";
import { button, el, fill, icon, plural, setText, type Panel } from "../widgets/dom.js";
import { createTrialCard } from "./trial-card.js";

const MOST_DIAGNOSTICS = 3;

function totalsOf({ blocks, mass, power, thrust }: Report): string {
  if (blocks === 0) return "Click the pad to place the first block";
  const totals = [
    plural(blocks, "block"),
    `${Math.round(mass).toLocaleString("en")} kg`,
    power > 0 && `${power} kW`,
    thrust && `${(length(thrust.force) / 1000).toFixed(1)} kN`,
  ];
  return totals.filter(Boolean).join(" · ");
}

function keyTo(name: keyof typeof BALANCE_COLORS): HTMLElement {
  const spot = el("i", "spot");
  spot.style.background = BALANCE_COLORS[name];
  return el("span", "row", spot, name);
}

/** The machine's totals, the key to its markers, what is wrong with it, and its trial. Also the box of a box selection. */
export function createMachineReport(build: Pick<BuildMode, "insight" | "tools" | "trials">): Panel {
  const { insight, tools } = build;
  const trial = createTrialCard(build);
  const totals = el("p", "chip");
  const key = el("p", "chip");
  const list = el("section", { className: "machine-report", ariaLive: "polite" });
  const box = el("div", "selection-box");
  const diagnostics = (): Diagnostic[] => insight.report.peek()?.diagnostics ?? [];
  // A press on a warning may end an edit in another field, and a warning that was drawn again would lose the click.
  const messages = computed(() =>
    JSON.stringify(insight.report.value?.diagnostics.map(({ message }) => message) ?? []),
  );

  const drawTotals = (): void => {
    const report = insight.report.value;
    setText(totals, report ? totalsOf(report) : "");
    if (!report?.blocks || !insight.shown.balance.value) fill(key);
    else fill(key, "Centre of", keyTo("mass"), report.centreOfLift && keyTo("lift"), report.thrust && keyTo("thrust"));
  };
  const drawWarnings = (): void => {
    const all = JSON.parse(messages.value) as string[];
    const warnings = all
      .slice(0, MOST_DIAGNOSTICS)
      .map((message, i) => button("chip warning", () => insight.point(diagnostics()[i]), icon(TriangleAlert), message));
    const unlisted = all.length - warnings.length;
    fill(list, totals, key, ...warnings, unlisted > 0 && el("p", "chip", `and ${unlisted} more`));
  };
  const drawBox = (): void => {
    const drawn = tools.select.box.value ?? tools.box.box.value;
    box.hidden = !drawn;
    if (!drawn) return;
    box.style.left = `${drawn.left}px`;
    box.style.top = `${drawn.top}px`;
    box.style.width = `${Math.abs(drawn.width)}px`;
    box.style.height = `${Math.abs(drawn.height)}px`;
  };
  const draw = follow(drawTotals, drawWarnings, drawBox);
  return {
    element: el("div", "build-only grow report-column", list, trial.element, box),
    update(now) {
      draw();
      trial.update(now);
    },
  };
}
