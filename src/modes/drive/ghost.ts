import { poseOnTrack } from "../../level/recording.js";
import type { View } from "../../render/view.js";
import type { CheckedReplay } from "./checked-replay.js";

/** A replay that runs beside the player, see-through, along its pose track. It touches nothing. */
export class Ghost {
  constructor(
    private readonly view: View,
    readonly replay: CheckedReplay,
    /** It is the player's own best, and not a friend's run. */
    readonly isBest: boolean,
  ) {
    view.ghost.showAll(replay.machine);
    this.show(false);
  }

  show(visible: boolean): void {
    this.view.ghost.group.visible = visible;
  }

  pose(tick: number): void {
    this.view.ghost.poses.set(0, poseOnTrack(this.replay.run.track, tick));
  }

  dismiss(): void {
    this.replay.stopChecking();
    this.view.ghost.clear();
  }
}
