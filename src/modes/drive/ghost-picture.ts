import { transformPoint } from "../../math/transform.js";
import { distance, type Vec3 } from "../../math/vec3.js";
import type { View } from "../../render/view.js";
import { machinePoseOf, type EntrantFrame } from "../../sim/frame.js";
import type { GhostOutput } from "./run-output.js";

/** A ghost is hidden when it is nearer the camera than this share of the way to the player. */
const NEAREST = 0.7;

/** Draws the ghost in the view. */
export class GhostPicture implements GhostOutput {
  constructor(private readonly view: Pick<View, "ghost" | "camera">) {}

  show(ghost?: EntrantFrame, player?: Vec3): void {
    const { ghost: fleet, camera } = this.view;
    fleet.show({ entrants: [ghost] });
    if (!ghost || !player) return;
    const centre = transformPoint(machinePoseOf(ghost), ghost.facts.centre);
    fleet.group.visible = distance(centre, camera.position) >= NEAREST * distance(player, camera.position);
  }
}
