import { clamp } from "../../src/math/scalar.js";
import { cross } from "../../src/math/vec3.js";

/** A pilot who holds the height and the bank (as its sine, positive to the right) that `wish` gives for a sample. */
export function flyPlane(wish) {
  return (now) => {
    const { height, bank, throttle = 1 } = wish(now);
    const right = cross(now.nose, now.up);
    const spinAbout = (axis) => now.spin.x * axis.x + now.spin.y * axis.y + now.spin.z * axis.z;
    const climb = clamp(0.5 * (height - now.y), -9, 9);
    const pitch =
      now.speed < 18 ? 0 : 0.12 * (climb - now.velocity.y) - 0.8 * spinAbout(right) + 0.6 * right.y * right.y;
    return {
      throttle,
      pitch: clamp(pitch, -1, 1),
      roll: clamp(3 * (bank + right.y) - 0.5 * spinAbout(now.nose), -1, 1),
    };
  };
}
