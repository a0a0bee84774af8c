import { normalizeQuat, quat } from "../math/quat.js";
import { lerp } from "../math/scalar.js";
import { transform, type Transform } from "../math/transform.js";
import { dot, vec3 } from "../math/vec3.js";
import type { Body } from "../sim/physics/body.js";

/** From `a` to `b`, turning the short way. */
function blendPoses(
  { position: p, rotation: q }: Transform,
  { position: r, rotation: s }: Transform,
  share: number,
): Transform {
  const sign = dot(q, s) + q.w * s.w < 0 ? -1 : 1;
  return {
    position: vec3(lerp(p.x, r.x, share), lerp(p.y, r.y, share), lerp(p.z, r.z, share)),
    rotation: normalizeQuat(
      quat(
        lerp(q.x, sign * s.x, share),
        lerp(q.y, sign * s.y, share),
        lerp(q.z, sign * s.z, share),
        lerp(q.w, sign * s.w, share),
      ),
    ),
  };
}

/** Bodies as they are drawn: between the last two ticks, so that motion is smooth at any frame rate. */
export class PoseBlend {
  /** 0 is the tick before last, 1 the last. */
  share = 1;
  private readonly before = new WeakMap<Body, Transform>();

  /** Call before a frame's last tick. */
  remember(bodies: Iterable<Body>): void {
    for (const body of bodies) this.before.set(body, transform(body.motion.position, body.motion.rotation));
  }

  readonly poseOf = (body: Body): Transform =>
    blendPoses(this.before.get(body) ?? body.motion, body.motion, this.share);
}
