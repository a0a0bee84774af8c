import { Clapperboard, Crosshair, Film, FlipVertical2, Footprints, Hammer, Rewind, RotateCcw, Video } from "lucide";
import type { HeldInput } from "../../input/held-input.js";
import type { Panel } from "../widgets/dom.js";
import { createRail, type RailNeeds } from "../widgets/rail.js";
import { whileHeld } from "./touch-controls.js";

interface Needs extends RailNeeds {
  touch: Pick<HeldInput, "rewinding">;
  watchLatest(): void;
}

/** The buttons beside a run. */
export function createDriveRail({ bindings, command, touch, watchLatest }: Needs): Panel {
  const holdToRewind = (button: HTMLElement): void => {
    button.style.touchAction = "none";
    whileHeld(
      button,
      () => (touch.rewinding = true),
      () => (touch.rewinding = false),
    );
  };
  return createRail({ bindings, command }, "drive-only playing-only", [
    [
      { id: "upright", name: "Upright", shape: FlipVertical2, pinned: true },
      { id: "repair", name: "Repair", shape: Hammer },
      { id: "restart", name: "Restart", shape: RotateCcw, pinned: true, only: "roam" },
    ],
    [
      { id: "camera", name: "Camera", shape: Video, pinned: true },
      { id: "aim", name: "Aim", shape: Crosshair },
      { id: "walk", name: "On foot", shape: Footprints },
    ],
    [
      { id: "rewind", name: "Rewind", shape: Rewind, pinned: true, run() {}, prepare: holdToRewind, only: "solo" },
      { name: "Replay", label: "Watch the replay", shape: Clapperboard, run: watchLatest, only: "solo" },
      { id: "clip", name: "Clip", shape: Film, only: "solo" },
    ],
  ]);
}
