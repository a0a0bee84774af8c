import { Clapperboard, Crosshair, FlipVertical2, Footprints, Hammer, Rewind, RotateCcw, Video } from "lucide";
import type { HeldInput } from "../../input/held-input.js";
import { el, iconButton, type Panel } from "../widgets/dom.js";
import { createRail, type RailNeeds } from "../widgets/rail.js";
import { whileHeld } from "./touch-controls.js";

interface Needs extends RailNeeds {
  touch: Pick<HeldInput, "rewinding">;
  watchLatest(): void;
}

/** The buttons beside a run. */
export function createDriveRail({ bindings, command, touch, watchLatest }: Needs): Panel {
  const rail = createRail({ bindings, command }, "drive-only playing-only", [
    [
      ["upright", FlipVertical2],
      ["repair", Hammer],
      ["restart", RotateCcw],
    ],
    [
      ["camera", Video],
      ["aim", Crosshair],
      ["walk", Footprints],
    ],
  ]);
  const rewind = iconButton("Rewind (hold)", Rewind, () => {});
  rewind.style.touchAction = "none";
  whileHeld(
    rewind,
    () => (touch.rewinding = true),
    () => (touch.rewinding = false),
  );
  rail.element.append(el("hr"), rewind, iconButton("Watch the replay", Clapperboard, watchLatest));
  return rail;
}
