import type { Machine } from "../../files/machine-file.js";
import type { Transform } from "../../math/transform.js";
import { distance, type Vec3 } from "../../math/vec3.js";
import type { View } from "../../render/view.js";
import type { GhostOutput } from "./run-output.js";

/** A ghost is hidden when it is nearer the camera than this share of the way to the player. */
const NEAREST = 0.7;

/** Draws the ghost in the view. */
export class GhostPicture implements GhostOutput {
  private racing = false;

  constructor(private readonly view: Pick<View, "ghost" | "camera">) {}

  setMachine(machine?: Machine): void {
    if (machine) this.view.ghost.showAll(machine);
    else this.view.ghost.clear();
  }

  setRacing(racing: boolean): void {
    this.racing = racing;
    this.view.ghost.group.visible = racing;
  }

  pose(pose: Transform, player: Vec3): void {
    const { ghost, camera } = this.view;
    ghost.poses.set(0, pose);
    const inTheWay = distance(pose.position, camera.position) < NEAREST * distance(player, camera.position);
    ghost.group.visible = this.racing && !inTheWay;
  }
}
