import { TriangleAlert } from "lucide";
import { massOf } from "../machine/plan.js";
import { sum } from "../math/scalar.js";
import type { Design } from "../modes/build/design.js";
import type { Session } from "../modes/session.js";
import { button, el, fill, icon, plural, type Panel } from "./dom.js";

/** ms of quiet before the machine is compiled for the report, so that fast building never waits for it. */
const QUIET = 250;
const MOST_DIAGNOSTICS = 3;

/** The machine's totals, and what is wrong with it. */
export function createMachineReport(session: Session): Panel {
  const element = el("section", { className: "machine-report build-only", ariaLive: "polite" });
  let seen: [Design, number] | undefined;
  let due = Infinity;

  const report = (): void => {
    const { plan, graph } = session.design;
    const { preview } = session.build;
    const more = plan.diagnostics.length - MOST_DIAGNOSTICS;
    preview.mark("diagnostic", [], 0);
    fill(
      element,
      el(
        "p",
        "chip",
        graph.size === 0
          ? "Click the pad to place the first block"
          : `${plural(graph.size, "block")} · ${Math.round(sum(plan.bodies, massOf)).toLocaleString("en")} kg`,
      ),
      ...plan.diagnostics
        .slice(0, MOST_DIAGNOSTICS)
        .map(({ message, blockIds }) =>
          button("chip warning", () => preview.mark("diagnostic", blockIds, -0.7), icon(TriangleAlert), message),
        ),
      more > 0 && el("p", "chip", `and ${more} more`),
    );
  };

  return {
    element,
    tick(now) {
      const { design } = session;
      if (seen?.[0] !== design || seen[1] !== design.revision)
        [due, seen] = [seen?.[0] === design ? now + QUIET : now, [design, design.revision]];
      if (now < due) return;
      due = Infinity;
      report();
    },
  };
}
