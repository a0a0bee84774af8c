import type { Mover } from "../../level/level.js";
import { fromAxisAngle, multiply } from "../../math/quat.js";
import type { Transform } from "../../math/transform.js";
import { cos } from "../../math/trig.js";
import { addScaled, length, normalize } from "../../math/vec3.js";

/** Where a mover has taken a body from its pose, so many seconds after it started. */
export function poseOfMover(
  { offset, spin, period, phase, motion }: Mover,
  pose: Transform,
  seconds: number,
): Transform {
  const gone = Math.min(seconds / period, 1);
  const share =
    motion === "steady"
      ? gone
      : (1 - cos(motion === "once" ? Math.PI * gone : 2 * Math.PI * (seconds / period + phase))) / 2;
  const spinning = motion === "swing" ? seconds : share * period;
  return {
    position: addScaled(pose.position, offset, share),
    rotation: multiply(fromAxisAngle(normalize(spin), length(spin) * spinning), pose.rotation),
  };
}
