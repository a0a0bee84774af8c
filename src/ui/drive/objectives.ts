import { ChevronUp, Navigation2 } from "lucide";
import { PRESETS } from "../../content/presets.js";
import { canBeWon, MEDALS, noProgress, remaining, type Challenge } from "../../level/goals.js";
import { clamp, minBy } from "../../math/scalar.js";
import { distance } from "../../math/vec3.js";
import type { Session } from "../../modes/session.js";
import { TICK_SECONDS } from "../../sim/tick-clock.js";
import { button, el, fill, icon, iconButton, setText, type Panel } from "../widgets/dom.js";

export const formatTime = (seconds: number): string => `${seconds.toFixed(2)} s`;

export function medalTimes({ medals }: Challenge): HTMLElement {
  return el(
    "p",
    "row medals",
    ...MEDALS.map((medal, i) =>
      el("span", "row", el("i", { className: `medal ${medal}`, title: medal }), `${medals[i]} s`),
    ),
  );
}

/** What the level asks for, and how the run is going. */
export function createObjectives(session: Session): Panel {
  const element = el("section", { className: "card objectives", ariaLabel: "Objectives" });
  const clock = el("strong", "clock");
  const fold = iconButton("Fold", ChevronUp, () => (fold.ariaExpanded = String(!element.classList.toggle("folded"))));
  return {
    element,
    refresh() {
      const { stage, drive, design, mode, races, workshop } = session;
      const { course } = stage.level;
      const { challenge } = course;
      const { done } = drive?.sim.referee.progress ?? noProgress();
      const tally = (kind: string, name: string, all: unknown[]): string | false =>
        all.length > 0 && `${name} ${done.filter((each) => each.kind === kind).length} of ${all.length}`;
      const tallies = [
        tally("checkpoint", "Gates", course.checkpoints),
        tally("pickup", "Stars", course.pickups),
        tally("target", "Targets", course.targets),
      ]
        .filter(Boolean)
        .join(" · ");
      element.hidden = mode.name === "level" || !!session.watching || !(canBeWon(course) || done.length > 0);
      if (drive)
        return void fill(
          element,
          canBeWon(course) && clock,
          el("p", {}, challenge?.goal ?? ""),
          el("p", "faint", tallies),
        );

      const suggested = PRESETS.find(({ id }) => id === challenge?.suggests);
      fill(
        element,
        el("header", "row", el("h2", "grow", stage.prefab.name ?? "Level"), fold),
        el("p", {}, challenge?.goal ?? "Reach the goal."),
        challenge && el("p", "faint", challenge.hint),
        challenge && medalTimes(challenge),
        challenge &&
          el(
            "p",
            design.graph.size > challenge.budget ? "over" : "faint",
            `${design.graph.size} of ${challenge.budget} blocks${races.best ? ` · Best ${formatTime(races.best.replay.run.result.time)}` : ""}`,
          ),
        suggested &&
          design.name !== suggested.name &&
          button(
            "text-button accent",
            () => workshop.openPreset(suggested.id),
            `Start from the ${suggested.name.toLowerCase()}`,
          ),
      );
    },
    tick() {
      if (session.drive && !element.hidden) setText(clock, formatTime(session.drive.sim.tick * TICK_SECONDS));
    },
  };
}

/** CSS pixels that the marker keeps from the screen's edges. */
const MARGIN = 90;
const BELOW_TOP_BAR = 108;
/** The top right corner that it keeps out of, where the clock is. */
const CORNER = { width: 270, height: 215 };

/** Hangs over what is next. When that is out of view, it points the way from the edge of the screen. */
export function createWaypoint(session: Session): Panel {
  const arrow = icon(Navigation2);
  const metres = el("span");
  const element = el("div", { className: "waypoint", ariaLabel: "The way to go" }, arrow, metres);
  return {
    element,
    tick() {
      const { drive, view } = session;
      const { course } = session.stage.level;
      const from = drive?.sim.chassis.motion.centre;
      const left =
        drive && !drive.isOver && drive.rewindingTo === undefined
          ? remaining(course, drive.sim.referee.progress)
          : undefined;
      const next =
        left &&
        from &&
        (course.checkpoints.find((each) => left.includes(each)) ??
          minBy(left.length > 0 ? left : course.goals, ({ position }) => distance(position, from)));
      if (element.hidden !== !next) element.hidden = !next;
      if (!next || !from) return;
      const seen = view.project({ ...next.position, y: next.position.y + 3 });
      const [halfX, halfY] = [innerWidth / 2, innerHeight / 2];
      let [x, y] = [seen.x - halfX, seen.y - halfY];
      if (seen.behind) [x, y] = [-1e3 * x, 1e3 * Math.abs(y) + 1e3];
      const over = Math.max(Math.abs(x) / (halfX - clamp(MARGIN, 0, halfX / 3)), Math.abs(y) / (halfY - MARGIN), 1);
      const [across, down] = [halfX + x / over, halfY + y / over];
      const cornered = across > innerWidth - Math.min(CORNER.width, innerWidth / 3);
      element.style.translate = `${across}px ${Math.max(down, cornered ? CORNER.height : BELOW_TOP_BAR)}px`;
      arrow.style.rotate = `${over > 1 ? Math.atan2(x, -y) : Math.PI}rad`;
      setText(metres, `${Math.round(distance(next.position, from))} m`);
    },
  };
}
