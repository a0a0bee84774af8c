import type { MachinePlan } from "../../machine/plan.js";
import { transformPoint } from "../../math/transform.js";
import type { Vec3 } from "../../math/vec3.js";

/** Every link of a machine, by number. A blow goes over all of one body's, so they lie in flat arrays. */
export class Links {
  /** The mounts at each link's two ends. */
  readonly a: Int32Array;
  readonly b: Int32Array;
  /** N s */
  readonly strengths: Float64Array;
  /** The links of each of the plan's bodies, as built. */
  readonly ofBodies: number[][];
  /** Each in its body's frame, which the body's fragments keep. */
  private readonly points: Float64Array;

  constructor({ bodies, mounts }: MachinePlan) {
    const count = bodies.reduce((total, { links = [] }) => total + links.length, 0);
    this.a = new Int32Array(count);
    this.b = new Int32Array(count);
    this.strengths = new Float64Array(count);
    this.points = new Float64Array(3 * count);
    let next = 0;
    this.ofBodies = bodies.map(({ links = [] }) =>
      links.map(({ a, b, point, strength }) => {
        const { x, y, z } = transformPoint(mounts[a].localTransform, point);
        this.a[next] = a;
        this.b[next] = b;
        this.strengths[next] = strength;
        this.points[3 * next] = x;
        this.points[3 * next + 1] = y;
        this.points[3 * next + 2] = z;
        return next++;
      }),
    );
  }

  distanceTo(link: number, point: Vec3): number {
    const x = this.points[3 * link] - point.x;
    const y = this.points[3 * link + 1] - point.y;
    const z = this.points[3 * link + 2] - point.z;
    return Math.sqrt(x * x + y * y + z * z);
  }
}
