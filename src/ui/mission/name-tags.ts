import type { ReadonlySignal } from "@preact/signals-core";
import { distance } from "../../math/vec3.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { MOST_ENTRANTS } from "../../recording/tick-input.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import { el, setText, type Panel } from "../widgets/dom.js";

/** m from the player within which a rival is named, and over its roof that the name hangs. */
const [REACH, ABOVE] = [60, 1];
/** Of the nearest rivals, so that a full grid is no wall of words. */
const MOST_SHOWN = 3;

/** Hangs the names of a level's rivals over them. */
export function createNameTags(driving: ReadonlySignal<DriveMode | undefined>, view: Pick<View, "project">): Panel {
  const tags = Array.from({ length: MOST_ENTRANTS - 1 }, () => el("span", { className: "name-tag", hidden: true }));
  return {
    element: el("div", { className: "name-tags", ariaHidden: "true" }, ...tags),
    update() {
      const drive = driving.value;
      const rivals = drive && !drive.isOver ? drive.stage.level.course.rivals : [];
      const near = rivals.flatMap(({ name, paint }, i) => {
        const entrant = drive!.drawn.entrants[i + 1];
        if (!entrant) return [];
        const { centre } = chassisMotionOf(entrant);
        const away = distance(centre, chassisMotionOf(drive!.followed).centre);
        const { bounds, centre: asBuilt } = entrant.facts;
        const seen = view.project({ ...centre, y: centre.y + bounds.max.y - asBuilt.y + ABOVE });
        return away < REACH && !seen.behind ? { tag: tags[i], name, paint, away, seen } : [];
      });
      const shown = near.sort((a, b) => a.away - b.away).slice(0, MOST_SHOWN);
      for (const tag of tags) if (!tag.hidden && !shown.some((each) => each.tag === tag)) tag.hidden = true;
      for (const { tag, name, paint, away, seen } of shown) {
        tag.hidden = false;
        setText(tag, name);
        tag.style.borderColor = paint;
        tag.style.opacity = String(Math.min(4 * (1 - away / REACH), 1));
        tag.style.transform = `translate(${seen.x}px, ${seen.y}px) translate(-50%, -100%)`;
      }
    },
  };
}
