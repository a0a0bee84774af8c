import { transformPoint } from "../../math/transform.js";
import { distance, ZERO } from "../../math/vec3.js";
import type { View } from "../../render/view.js";
import { machinePoseOf, type Frame } from "../../sim/frame.js";
import type { GhostOutput } from "./run-output.js";

/** A ghost is hidden when it is nearer the camera than this share of the way to the player. */
const NEAREST = 0.7;

/** Draws the ghost of each machine of a replay in the view. */
export class GhostPicture implements GhostOutput {
  constructor(private readonly view: Pick<View, "ghost" | "camera">) {}

  show(ghosts: Frame["entrants"] = [], player = ZERO): void {
    const { ghost: fleet, camera } = this.view;
    fleet.show({ entrants: ghosts });
    ghosts.forEach((ghost, entrant) => {
      if (!ghost) return;
      const centre = transformPoint(machinePoseOf(ghost), ghost.facts.centre);
      fleet.setVisible(entrant, distance(centre, camera.position) >= NEAREST * distance(player, camera.position));
    });
  }
}
