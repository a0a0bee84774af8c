import type { ReadonlySignal } from "@preact/signals-core";
import { Navigation2 } from "lucide";
import { clamp } from "../../math/scalar.js";
import { distance } from "../../math/vec3.js";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import type { View } from "../../render/view.js";
import { chassisMotionOf } from "../../sim/frame.js";
import { nextAimOf } from "../../sim/whereabouts.js";
import { el, icon, setHidden, setText, type Panel } from "../widgets/dom.js";

/** CSS pixels that the marker keeps from the screen's edges. */
const MARGIN = 90;
const BELOW_TOP_BAR = 108;
/** CSS pixels that it rises over a rival, to clear its name. */
const NAME_TAG = 26;
/** The top right corner that it keeps out of, where the clock is. */
const CORNER = { width: 290, height: 270 };

/** Hangs over what is next. When that is out of view, it points the way from the edge of the screen. */
export function createWaypoint(driving: ReadonlySignal<DriveMode | undefined>, view: Pick<View, "project">): Panel {
  const arrow = icon(Navigation2);
  const metres = el("span");
  const element = el("div", { className: "waypoint", ariaLabel: "The way to go" }, arrow, metres);
  return {
    element,
    update() {
      const drive = driving.value;
      const from = drive && !drive.isOver && drive.rewindingTo === undefined && chassisMotionOf(drive.followed).centre;
      const next = from && nextAimOf(drive.stage.level, drive.frame, drive.seat.value);
      setHidden(element, !next);
      if (!next) return;
      const seen = view.project({ ...next, y: next.y + 3 });
      const halfX = innerWidth / 2;
      const halfY = innerHeight / 2;
      // What is behind the camera is thrown far off the bottom of the screen, on its own side.
      const x = (seen.x - halfX) * (seen.behind ? -1e3 : 1);
      const y = seen.behind ? 1e3 * (Math.abs(seen.y - halfY) + 1) : seen.y - halfY;
      const over = Math.max(Math.abs(x) / (halfX - clamp(MARGIN, 0, halfX / 3)), Math.abs(y) / (halfY - MARGIN), 1);
      const across = halfX + x / over;
      const isRival = drive.frame.entrants.some((each) => each && distance(chassisMotionOf(each).centre, next) === 0);
      const down = halfY + y / over - (isRival && over === 1 ? NAME_TAG : 0);
      const cornered = across > innerWidth - Math.min(CORNER.width, innerWidth / 3);
      element.style.translate = `${across}px ${Math.max(down, cornered ? CORNER.height : BELOW_TOP_BAR)}px`;
      arrow.style.rotate = `${over > 1 ? Math.atan2(x, -y) : Math.PI}rad`;
      setText(metres, `${Math.round(distance(next, from))} m`);
    },
  };
}
