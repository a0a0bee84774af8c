import { distance, type Vec3 } from "../../math/vec3.js";
import { poseOnTrack } from "../../recording/pose-track.js";
import type { View } from "../../render/view.js";
import type { CheckedReplay } from "./checked-replay.js";

/** A ghost is hidden when it is nearer the camera than this share of the way to the player. */
const NEAREST = 0.7;

/** A replay that runs beside the player, see-through, along its pose track. It touches nothing. */
export class Ghost {
  private racing = false;

  constructor(
    private readonly view: View,
    readonly replay: CheckedReplay,
    /** It is the player's own best, and not a friend's run. */
    readonly isBest: boolean,
  ) {
    view.ghost.showAll(replay.machine);
    this.show(false);
  }

  show(racing: boolean): void {
    this.view.ghost.group.visible = this.racing = racing;
  }

  pose(tick: number, player: Vec3): void {
    const { ghost, camera } = this.view;
    const pose = poseOnTrack(this.replay.run.track, tick);
    ghost.poses.set(0, pose);
    const inTheWay = distance(pose.position, camera.position) < NEAREST * distance(player, camera.position);
    ghost.group.visible = this.racing && !inTheWay;
  }

  dismiss(): void {
    this.replay.stopChecking();
    this.view.ghost.clear();
  }
}
