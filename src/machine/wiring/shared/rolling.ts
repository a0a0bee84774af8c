import { rotate } from "../../../math/quat.js";
import { cross, dot, length, normalize, scale, UNIT, type Vec3 } from "../../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../../assembly.js";

/** Wheels, skis and hover pads: what a machine steers by. */
export function isRunner({ behavior: { kind } }: PlacedBehavior): boolean {
  return kind === "wheel" || kind === "ski" || kind === "hoverPad";
}

/** The way that a machine faces, unless none of its wheels and skis points that way. It then goes crabwise. */
export function rollingDirectionOf({ behaviors, forward, right }: Assembly): Vec3 {
  const headings = behaviors
    .filter((block) => isRunner(block) && block.behavior.kind !== "hoverPad")
    .map(({ pose }) => cross(rotate(pose.rotation, UNIT.x), UNIT.y))
    .filter((heading) => length(heading) > 0.5);
  if (headings.length === 0 || headings.some((heading) => Math.abs(dot(heading, forward)) > 0.5)) return forward;
  return scale(normalize(headings[0]), dot(headings[0], right) < 0 ? -1 : 1);
}
