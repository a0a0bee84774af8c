import { length2 } from "../math/scalar.js";
import { compose, invert, transformPoint, type Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Zone } from "./course.js";

/** m under its floor that a zone reaches, so that it suits uneven ground. */
const FOOTING = 1.5;

/** `poseOf` gives the pose of one of the level's bodies. */
export function poseOfZone({ pose, bodyId }: Zone, poseOf: (bodyId: string) => Transform): Transform {
  return bodyId === undefined ? pose : compose(poseOf(bodyId), pose);
}

/** `pose` is where the zone is now. */
export function zoneHolds({ size, round }: Zone, pose: Transform, point: Vec3): boolean {
  const { x, y, z } = transformPoint(invert(pose), point);
  const [across, along] = [Math.abs(x / size.x), Math.abs(z / size.z)];
  const out = round ? length2(across, along) : Math.max(across, along);
  return out <= 0.5 && y >= -Math.min(FOOTING, size.y / 4) && y <= size.y;
}
