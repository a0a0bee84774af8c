import { ChevronDown, Gauge, TriangleAlert } from "lucide";
import type { BuildMode } from "../../modes/build/build-mode.js";
import { follow } from "../../modes/follow.js";
import { describeFigures, nameOfKind, type Warning } from "../../trial/report.js";
import { button, el, fill, icon, type Panel } from "../widgets/dom.js";

/** What the last trial found. On a small screen the style sheet folds it to its one line, which a tap opens. */
export function createTrialCard({ trials, insight }: Pick<BuildMode, "trials" | "insight">): Panel {
  const element = el("section", { className: "card trial", ariaLabel: "Trial run" });
  const line = button("trial-line", () => setOpen(line.ariaExpanded !== "true"));
  const setOpen = (open: boolean): void => {
    line.ariaExpanded = String(open);
  };
  setOpen(false);

  const warningOf = (warning: Warning): HTMLElement => {
    const point = (): void => {
      // Left open, it would hide the blocks.
      setOpen(false);
      insight.point(warning);
    };
    return button("chip warning", point, icon(TriangleAlert), warning.message);
  };
  const draw = (): void => {
    const result = trials.result.value;
    // A frame that is half built has no figures, and its builder needs no telling.
    const isShown = !!result && (Object.keys(result.figures).length > 0 || result.warnings.length > 0);
    element.hidden = !isShown;
    if (!isShown) return element.replaceChildren();
    const kind = nameOfKind(result.kind);
    const figures = describeFigures(result.figures);
    const [warning] = result.warnings;
    const gist = warning?.message ?? [kind, ...figures.slice(0, 1).map((figure) => figure.join(" "))].join(" · ");
    line.classList.toggle("warns", !!warning);
    fill(line, icon(warning ? TriangleAlert : Gauge), el("span", {}, gist), icon(ChevronDown));
    fill(
      element,
      line,
      el(
        "div",
        "trial-body",
        el("header", {}, el("h2", {}, kind), el("span", "faint", "Trial run")),
        figures.length > 0 &&
          el("dl", {}, ...figures.flatMap(([label, value]) => [el("dt", {}, label), el("dd", {}, value)])),
        ...result.warnings.map(warningOf),
      ),
    );
  };
  const dim = (): void => {
    element.ariaBusy = String(trials.isOutdated.value);
  };
  return { element, update: follow(draw, dim) };
}
