import { TriangleAlert } from "lucide";
import { length } from "../../math/vec3.js";
import { BALANCE_COLORS } from "../../modes/build/overlays.js";
import type { Session } from "../../modes/session.js";
import { button, el, fill, icon, plural, type Panel } from "../widgets/dom.js";

const MOST_DIAGNOSTICS = 3;

/** The machine's totals, the key to its markers, and what is wrong with it. Also the box of a box selection. */
export function createMachineReport({ build }: Session): Panel {
  const list = el("section", { className: "machine-report", ariaLive: "polite" });
  const box = el("div", "selection-box");
  let shown: unknown[] = [];

  const keyTo = (name: keyof typeof BALANCE_COLORS): HTMLElement => {
    const spot = el("i", "spot");
    spot.style.background = BALANCE_COLORS[name];
    return el("span", "row", spot, name);
  };

  return {
    element: el("div", "build-only grow", list, box),
    refresh() {
      const { report, shown: views } = build.insight;
      if (!report || (shown[0] === report && shown[1] === views.balance)) return;
      shown = [report, views.balance];
      const { mass, power, thrust, centreOfLift, diagnostics } = report;
      const { size } = build.design.graph;
      const totals = [
        plural(size, "block"),
        `${Math.round(mass).toLocaleString("en")} kg`,
        power > 0 && `${power} kW`,
        thrust && `${(length(thrust.force) / 1000).toFixed(1)} kN`,
      ];
      fill(
        list,
        el("p", "chip", size === 0 ? "Click the pad to place the first block" : totals.filter(Boolean).join(" · ")),
        views.balance &&
          size > 0 &&
          el("p", "chip", "Centre of", keyTo("mass"), centreOfLift && keyTo("lift"), thrust && keyTo("thrust")),
        ...diagnostics
          .slice(0, MOST_DIAGNOSTICS)
          .map((diagnostic) =>
            button("chip warning", () => build.insight.point(diagnostic), icon(TriangleAlert), diagnostic.message),
          ),
        diagnostics.length > MOST_DIAGNOSTICS && el("p", "chip", `and ${diagnostics.length - MOST_DIAGNOSTICS} more`),
      );
    },
    tick() {
      const drawn = build.tools.select.box ?? build.tools.box.box;
      if (box.hidden !== !drawn) box.hidden = !drawn;
      if (drawn)
        Object.assign(box.style, {
          left: `${drawn.left}px`,
          top: `${drawn.top}px`,
          width: `${Math.abs(drawn.width)}px`,
          height: `${Math.abs(drawn.height)}px`,
        });
    },
  };
}
